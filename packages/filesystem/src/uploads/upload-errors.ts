import { TenonError } from '@tenonjs/contracts';

// Each has a status, so its message is shown to the client, and none repeats what the client sent.

export function notMultipart(): TenonError {
  return new TenonError('E_UPLOAD_NOT_MULTIPART', 'The body must be multipart/form-data.', {
    status: 415,
    hint: 'Send it with curl -F, a FormData, or a form whose enctype is multipart/form-data.',
  });
}

export function malformed(cause: unknown): TenonError {
  return new TenonError('E_UPLOAD_MALFORMED', 'The multipart body is malformed or was cut off.', {
    status: 400,
    hint: 'Let the client set Content-Type itself, since that header carries the boundary.',
    cause,
  });
}

export function fileTooLarge(maxSize: number): TenonError {
  return new TenonError('E_UPLOAD_TOO_LARGE', `The file is larger than ${maxSize} bytes.`, {
    status: 413,
    hint: "The limit is the uploader's maxSize.",
  });
}

export function formTooLarge(limit: string): TenonError {
  return new TenonError('E_UPLOAD_FORM_TOO_LARGE', `The form has more than ${limit}.`, {
    status: 413,
    hint: 'Send other files and long values in requests of their own.',
  });
}

export function fileMissing(field: string): TenonError {
  return fieldError('E_UPLOAD_MISSING', field, `The ${field} field must hold a file.`);
}

export function tooManyFiles(field: string): TenonError {
  return fieldError('E_UPLOAD_TOO_MANY_FILES', field, `The ${field} field must hold only one file.`);
}

/** `errors` has the shape of a validation failure, so a form can show both in the same way. */
function fieldError(code: string, field: string, message: string): TenonError {
  const error = new TenonError(code, message, { status: 422, hint: `With curl: -F ${field}=@path` });
  return Object.assign(error, { errors: { [field]: [message] } });
}
