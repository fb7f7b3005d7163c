import { invalidRequest, overLimit } from '../errors.js';

export const GRAPHQL_RESPONSE = 'application/graphql-response+json';
export const JSON_TYPE = 'application/json';

/** The response type that the client prefers, or undefined if it takes neither. */
export function negotiate(accept: string | null): string | undefined {
  if (!accept) return JSON_TYPE;
  let best: string | undefined;
  let bestQuality = 0;
  for (const range of accept.toLowerCase().split(',')) {
    const [name = '', ...parameters] = range.split(';').map((part) => part.trim());
    const quality = Number(parameters.find((parameter) => parameter.startsWith('q='))?.slice(2) ?? 1);
    const isJson = name === JSON_TYPE || name === 'application/*' || name === '*/*';
    if ((isJson || name === GRAPHQL_RESPONSE) && quality > bestQuality) {
      best = isJson ? JSON_TYPE : name;
      bestQuality = quality;
    }
  }
  return best;
}

export function readQueryString(request: Request): unknown {
  const parameters = new URL(request.url).searchParams;
  const json = (name: string): unknown => parseJson(parameters.get(name) || 'null', `"${name}"`);
  return {
    query: parameters.get('query'),
    operationName: parameters.get('operationName'),
    variables: json('variables'),
    extensions: json('extensions'),
  };
}

export async function readBody(request: Request, mostBytes: number): Promise<unknown> {
  // A page of another site can post a form or plain text with the user's cookies, but not JSON.
  const type = request.headers.get('content-type') ?? '';
  const charset = /;\s*charset="?([\w-]*)/i.exec(type)?.[1] ?? 'utf-8';
  if (!/^application\/json\s*(?:;|$)/i.test(type) || !/^utf-?8$/i.test(charset)) {
    throw invalidRequest('The Content-Type must be application/json, in UTF-8.', 415);
  }
  const tooLarge = (): Error =>
    overLimit(`The body is larger than ${mostBytes} bytes.`, 'limits.bodyBytes', 413);
  if (Number(request.headers.get('content-length')) > mostBytes) throw tooLarge();

  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > mostBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    // The server's own limits say what happened. Anything else is a client that left.
    throw (error as { status?: number } | undefined)?.status
      ? error
      : invalidRequest('The body was cut off.');
  }
  if (size > mostBytes) throw tooLarge();
  return parseJson(decode(Buffer.concat(chunks)), 'The body');
}

/** A body that was saved as UTF-16 says so in its first two bytes. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw invalidRequest(`The body is not valid ${encoding.toUpperCase()}.`);
  }
}

function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw invalidRequest(`${what} is not valid JSON.`);
  }
}
