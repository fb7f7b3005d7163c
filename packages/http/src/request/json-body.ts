import { HttpError } from '../http-error.js';

const JSON_TYPE = /^application\/(?:[\w.+-]+\+)?json[ \t]*(?:;|$)/i;
const UTF8 = new TextDecoder('utf-8', { fatal: true });
const [QUOTE, BACKSLASH, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');

export function isJsonType(contentType: string | undefined): boolean {
  return contentType !== undefined && JSON_TYPE.test(contentType);
}

export function parseJson(bytes: Uint8Array, depth: number): unknown {
  const text = decode(bytes);
  if (nestsDeeperThan(depth, text)) {
    throw new HttpError(400, `The body nests deeper than ${depth} levels.`, {
      code: 'E_BODY_TOO_DEEP',
      hint: 'The limit is limits.depth.',
    });
  }
  try {
    return JSON.parse(text);
  } catch (cause) {
    // The parser's own message quotes the body, which may hold a password.
    throw new HttpError(400, 'The body is not valid JSON.', { code: 'E_JSON_MALFORMED', cause });
  }
}

/** A file saved on Windows and sent as it is may start with a byte-order mark, or be UTF-16. */
function decode(bytes: Uint8Array): string {
  try {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
      return new TextDecoder('utf-16le', { fatal: true }).decode(bytes);
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
      return new TextDecoder('utf-16be', { fatal: true }).decode(bytes);
    return UTF8.decode(bytes);
  } catch (cause) {
    throw new HttpError(400, 'The body is not UTF-8 text.', { code: 'E_JSON_MALFORMED', cause });
  }
}

/** Scans before parsing, so that a deep body is refused without being built. */
function nestsDeeperThan(limit: number, text: string): boolean {
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) isInString = !isInString;
    else if (isInString) index += code === BACKSLASH ? 1 : 0;
    else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) depth--;
    else if ((code === OPEN_ARRAY || code === OPEN_OBJECT) && ++depth > limit) return true;
  }
  return false;
}
