import { unescape } from 'node:querystring';
import { HttpClientError, invalidOption, withoutSecrets } from './client-error.js';
import { parseWebUrl, type CallOptions, type Settings } from './options.js';

/** Plain data, so that each attempt and redirect can make a fresh `Request` of it. */
export interface OutgoingRequest {
  readonly method: string;
  readonly url: URL;
  readonly headers: ReadonlyMap<string, string>;
  readonly body: string | Uint8Array | Blob | URLSearchParams | FormData | undefined;
}

export function buildRequest(
  verb: string,
  target: string | URL,
  options: CallOptions,
  settings: Settings,
): OutgoingRequest {
  if (!/^(?!(?:connect|trace|track)$)[a-z-]+$/i.test(verb))
    throw invalidOption('method', 'one such as GET or POST');
  const method = verb.toUpperCase();
  const url = resolveUrl(target, settings.baseUrl);
  if (options.query !== undefined) appendQuery(url, encodeFields(fieldsOf('query', options.query)));

  const headers = new Map(settings.headers);
  if ((url.username || url.password) && !headers.has('authorization')) {
    const credentials = Buffer.from(`${unescape(url.username)}:${unescape(url.password)}`);
    headers.set('authorization', `Basic ${credentials.toString('base64')}`);
  }
  url.username = url.password = url.hash = '';

  const body = bodyOf(options);
  if (body !== undefined && (method === 'GET' || method === 'HEAD')) {
    throw invalidOption('method', 'one that can have a body, or send the values as "query"');
  }
  if (options.json !== undefined && !headers.has('content-type'))
    headers.set('content-type', 'application/json');
  // A form names its own type, with its boundary; the client's default would misdescribe it.
  if (options.form !== undefined) headers.delete('content-type');
  return { method, url, headers, body };
}

/** `encodeURIComponent` leaves dots alone, so an id of `..` would take the call and its token to another path. */
function hasDotSegment(target: string): boolean {
  const [path = ''] = target
    .replaceAll(/[\t\r\n]/g, '')
    .trim()
    .split(/[?#]/, 1);
  return /(?:^|[/\\])(?:\.|%2e){1,2}(?:[/\\]|$)/i.test(path);
}

function resolveUrl(target: string | URL, base: URL | undefined): URL {
  if (typeof target === 'string' && hasDotSegment(target)) {
    throw new HttpClientError('E_HTTP_URL_INVALID', 'The path of the call has "." or ".." as a part.', {
      hint: 'Check the values in it. If it is meant, pass a URL object.',
    });
  }
  const isPath = typeof target === 'string' && !/^[a-z][a-z\d+.-]*:\/\//i.test(target);
  const url = isPath && base ? below(base, target) : parseWebUrl(target);
  if (!url) {
    throw new HttpClientError('E_HTTP_URL_INVALID', 'The call has no http: or https: URL.', {
      hint: 'Give a whole URL, or a path and the option baseUrl.',
    });
  }
  if (base && url.origin !== base.origin) {
    throw new HttpClientError('E_HTTP_URL_INVALID', `${withoutSecrets(url)} is not on ${base.origin}.`, {
      hint: "The client's headers are meant for its baseUrl. Use another client for another server.",
    });
  }
  return url;
}

/** Only the path and the query are set, so no text can change the host. */
function below(base: URL, target: string): URL {
  const [, path = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(target) ?? [];
  const url = new URL(base);
  if (path !== '') url.pathname = `${base.pathname.replace(/\/$/, '')}/${path.replace(/^\//, '')}`;
  appendQuery(url, query);
  return url;
}

/** `searchParams` would write the existing query anew, and so break a signed one. */
function appendQuery(url: URL, query: string | URLSearchParams): void {
  url.search = [url.search.slice(1), query.toString()].filter(Boolean).join('&');
}

function bodyOf({ json, form, body }: CallOptions): OutgoingRequest['body'] {
  if ([json, form, body].filter((given) => given !== undefined).length > 1) {
    throw invalidOption('body', 'only one of json, form and body');
  }
  if (json !== undefined) return encodeJson(json);
  if (form !== undefined) return encodeForm(form);
  if (body === undefined || typeof body === 'string' || ArrayBuffer.isView(body) || body instanceof Blob)
    return body;
  throw invalidOption('body', 'text, bytes or a Blob, such as one from fs.openAsBlob(). Data goes in "json"');
}

function encodeJson(value: unknown): string {
  try {
    const text = JSON.stringify(value) as string | undefined;
    if (text !== undefined) return text;
  } catch {
    // Reported below, as for a value that JSON leaves out.
  }
  throw invalidOption('json', 'data that JSON can hold, with no cycle or bigint');
}

function encodeForm(form: NonNullable<CallOptions['form']>): URLSearchParams | FormData {
  if (form instanceof FormData) return form;
  const fields = fieldsOf('form', form);
  if (!fields.some(([, value]) => value instanceof Blob)) return encodeFields(fields);
  const multipart = new FormData();
  for (const [name, value] of fields) multipart.append(name, value);
  return multipart;
}

function encodeFields(fields: [string, string | Blob][]): URLSearchParams {
  return new URLSearchParams(fields as [string, string][]);
}

function fieldsOf(option: 'query' | 'form', given: object): [string, string | Blob][] {
  if (given instanceof URLSearchParams) return [...given];
  if (typeof given !== 'object' || given === null || Symbol.iterator in given) {
    throw invalidOption(option, 'an object of fields');
  }
  const write = (name: string, value: unknown): string | Blob => {
    if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return String(value);
    if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
    if (value instanceof Blob && option === 'form') return value;
    throw invalidOption(
      `${option}.${name}`,
      "text, a number or a list of them. Nest by name, as in 'filter[status]'",
    );
  };
  return Object.entries(given).flatMap(([name, values]: [string, unknown]) =>
    [values]
      .flat()
      .filter((value) => value !== undefined && value !== null)
      .map((value): [string, string | Blob] => [name, write(name, value)]),
  );
}
