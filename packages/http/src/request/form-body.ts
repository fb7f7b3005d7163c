import { HttpError } from '../http-error.js';
import { nestFields } from './nested-fields.js';
import { pairsOf } from './query.js';

const FORM_TYPE = /^(?:application\/x-www-form-urlencoded|(multipart\/form-data))[ \t]*(?:;|$)/i;
/** It drops a byte-order mark. */
const UTF8 = new TextDecoder();

export function formKind(contentType: string | undefined): 'urlencoded' | 'multipart' | undefined {
  const match = contentType === undefined ? null : FORM_TYPE.exec(contentType);
  if (match === null) return undefined;
  return match[1] ? 'multipart' : 'urlencoded';
}

export function parseUrlEncoded(bytes: Uint8Array, depth: number): unknown {
  return nestFields(pairsOf(UTF8.decode(bytes)), depth);
}

/** For a form that is small enough to be read whole. A file comes out as a web `File`. */
export async function parseMultipart(bytes: Uint8Array, type: string, depth: number): Promise<unknown> {
  let form: FormData;
  try {
    form = await new Response(bytes, { headers: { 'content-type': type } }).formData();
  } catch (cause) {
    throw new HttpError(400, 'The body is not a valid multipart form.', { code: 'E_FORM_MALFORMED', cause });
  }
  // A browser sends a file input that was left empty as a file with no name.
  const sent = [...form].filter(([, value]) => typeof value === 'string' || value.name || value.size > 0);
  return nestFields(sent, depth);
}
