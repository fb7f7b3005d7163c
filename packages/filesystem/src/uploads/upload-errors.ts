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
  return fieldError('E_UPLOAD_MISSING', field, 'must hold a file', `With curl: -F ${field}=@path`);
}

export function tooManyFiles(field: string, most: number): TenonError {
  const rule = most === 1 ? 'must hold only one file' : `must hold at most ${most} files`;
  return fieldError(
    'E_UPLOAD_TOO_MANY_FILES',
    field,
    rule,
    "receive() takes one file, and receiveMany() the uploader's maxFiles.",
  );
}

export function notBase64(): TenonError {
  return new TenonError('E_UPLOAD_MALFORMED', 'The file is not valid base64, or was cut off.', {
    status: 400,
    hint: 'Send base64, or a URL that starts like data:image/png;base64,',
  });
}

export function typeRefused(field: string, allowed: readonly string[]): TenonError {
  const rule = `must hold a file of type: ${allowed.join(', ')}`;
  return fieldError(
    'E_UPLOAD_TYPE_REFUSED',
    field,
    rule,
    "The lists are the uploader's extensions and mimeTypes.",
  );
}

export function typeMismatch(field: string): TenonError {
  const rule = 'holds a file whose contents do not match its extension';
  return fieldError(
    'E_UPLOAD_TYPE_MISMATCH',
    field,
    rule,
    'Renaming a file does not convert it. Save it in that format.',
  );
}

export function holdsCode(field: string): TenonError {
  return fieldError(
    'E_UPLOAD_UNSAFE',
    field,
    'holds a file that looks like code',
    'Where such text is only data, give the uploader scan: false.',
  );
}

export function scannerRefused(field: string): TenonError {
  return fieldError(
    'E_UPLOAD_UNSAFE',
    field,
    'holds a file that did not pass the scan',
    "The uploader's scanner did not return true.",
  );
}

/** `errors` has the shape of a validation failure, so a form can show both in the same way. */
function fieldError(code: string, field: string, rule: string, hint: string): TenonError {
  // With receiveMany() the client may have chosen the name.
  const message = `The ${/^[\p{L}\p{N}_.[\]-]{1,100}$/u.test(field) ? field : 'file'} field ${rule}.`;
  return Object.assign(new TenonError(code, message, { status: 422, hint }), {
    errors: { [field]: [message] },
  });
}
