import { types } from 'node:util';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { isPlainObject } from '../checks/kinds.js';
import { misuse, show } from '../failure.js';

type Fields = Readonly<Record<string, unknown>>;

export interface RequestOptions {
  headers?: Readonly<Record<string, string>> | undefined;
  query?: Fields | undefined;
  /** Text, bytes, a `Blob`, `FormData` and `URLSearchParams` are sent as they are. Anything else is sent as JSON. */
  body?: unknown;
  /** Sent as JSON, even if it is text. */
  json?: unknown;
  /** Sent as a browser sends a form, and multipart if it holds a `File`. */
  form?: Fields | undefined;
  /** Sent as multipart, after the fields of `form`. */
  files?: Readonly<Record<string, Blob | readonly Blob[]>> | undefined;
  followRedirects?: boolean | undefined;
  /** False keeps the client from supplying a CSRF token. */
  csrf?: boolean | undefined;
}

export interface Content {
  readonly type: string | null;
  readonly bytes: Uint8Array;
}

const OPTIONS = ['headers', 'query', 'body', 'json', 'form', 'files', 'followRedirects', 'csrf'];

/** As bytes, so that it has a length and can be sent again. */
export async function contentOf(options: RequestOptions): Promise<Content | undefined> {
  refuseUnknownOptions('A test request', options, OPTIONS);
  const { body, json, form, files } = options;
  const given = [body, json, form ?? files].filter((content) => content !== undefined).length;
  if (given === 0) return undefined;
  if (given > 1)
    throw misuse('E_OPTION_INVALID', 'A request has one body.', 'Give one of body, json and form.');
  let encoded: Response;
  if (json !== undefined) encoded = Response.json(json);
  else encoded = body === undefined ? encodeForm(form ?? {}, files) : encodeBody(body);
  return { type: encoded.headers.get('content-type'), bytes: new Uint8Array(await encoded.arrayBuffer()) };
}

export function addQuery(url: URL, query: Fields = {}): URL {
  for (const [name, value] of pairsOf(query)) url.searchParams.append(name, value as string);
  return url;
}

function encodeBody(body: unknown): Response {
  const isRaw =
    typeof body === 'string' ||
    ArrayBuffer.isView(body) ||
    types.isArrayBuffer(body) ||
    [Blob, FormData, URLSearchParams, ReadableStream].some((type) => body instanceof type);
  return isRaw ? new Response(body as string) : Response.json(body);
}

function encodeForm(form: Fields, files: Fields | undefined): Response {
  const pairs = [...pairsOf(form, '[]'), ...pairsOf(files ?? {})];
  const fields = pairs.filter((pair): pair is [string, string] => typeof pair[1] === 'string');
  if (!files && fields.length === pairs.length) return new Response(new URLSearchParams(fields));
  const data = new FormData();
  // A server that streams the files reads the fields first.
  for (const [name, value] of new Set([...fields, ...pairs])) data.append(name, value);
  return new Response(data);
}

/** A list repeats its name with `listMark`, and an object nests in brackets: `address[city]`, `lines[0][sku]`. */
function pairsOf(fields: Fields, listMark = ''): [string, string | Blob][] {
  return Object.entries(fields).flatMap(([name, value]) => pairsFor(name, value, listMark));
}

function pairsFor(name: string, value: unknown, listMark: string): [string, string | Blob][] {
  if (value === undefined) return [];
  if (value instanceof Blob) return [[name, value]];
  if (types.isDate(value)) return [[name, value.toISOString()]];
  if (Array.isArray(value)) {
    const isNested = value.some((item) => isPlainObject(item) || Array.isArray(item));
    return value.flatMap((item, index) =>
      pairsFor(isNested ? `${name}[${index}]` : name + listMark, item, listMark),
    );
  }
  if (isPlainObject(value))
    return Object.entries(value).flatMap(([key, item]) => pairsFor(`${name}[${key}]`, item, listMark));
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) {
    return [[name, String((value as string | null) ?? '')]];
  }
  throw misuse(
    'E_OPTION_INVALID',
    `The field ${name} cannot be ${show(value)}.`,
    'Give text, a number or a File.',
  );
}
