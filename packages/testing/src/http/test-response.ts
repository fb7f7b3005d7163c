import { unescape } from 'node:querystring';
import { inspect } from 'node:util';
import { hasText, isPlainObject } from '../checks/kinds.js';
import { differenceOf, type Expected } from '../checks/subject.js';
import { shorten, show, TestFailure } from '../failure.js';
import { readSetCookie } from './cookie-jar.js';

/** What an answer does not tell a client. */
export interface ServerSide {
  readonly error: unknown;
  /** The validation errors that it flashed, or for a page those that it could show. */
  readonly flashed: Errors | undefined;
}

export interface Exchange {
  readonly method: string;
  readonly url: URL;
  readonly response: Response;
  readonly bytes: Uint8Array;
  readonly server: ServerSide | undefined;
  readonly now: number;
}

type Text = string | RegExp;
type Errors = Readonly<Record<string, readonly string[]>>;

const JSON_ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** An answer that has been read to its end. Each assertion returns it, so they can be chained. */
export class TestResponse {
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Uint8Array;
  /** What the route threw, if it did. */
  readonly exception: unknown;
  readonly #exchange: Exchange;

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
    this.status = exchange.response.status;
    this.headers = exchange.response.headers;
    this.bytes = exchange.bytes;
    this.exception = exchange.server?.error;
  }

  /** As UTF-8, without a byte-order mark. */
  text(): string {
    return new TextDecoder().decode(this.bytes);
  }

  /** The body, or the part of it at a dotted path such as `data.0.id`. A `*` takes every element. */
  // oxlint-disable-next-line typescript/no-explicit-any -- as with JSON.parse, a test says what it expects by using it
  json<T = any>(path?: string): T {
    let body: unknown;
    try {
      body = JSON.parse(this.text());
    } catch {
      this.#fail('The body is not JSON.');
    }
    return (path === undefined ? body : this.#walk(body, path.split('.'), 'json')) as T;
  }

  assertStatus(status: number): this {
    return this.#assert(this.status === status, `The status is ${this.status}, but should be ${status}.`);
  }

  assertSuccessful(): this {
    return this.#assert(this.#exchange.response.ok, `The status is ${this.status}, but should be 2xx.`);
  }

  assertOk(): this {
    return this.assertStatus(200);
  }

  assertCreated(): this {
    return this.assertStatus(201);
  }

  assertAccepted(): this {
    return this.assertStatus(202);
  }

  assertNoContent(): this {
    return this.assertStatus(204);
  }

  assertUnauthorized(): this {
    return this.assertStatus(401);
  }

  assertForbidden(): this {
    return this.assertStatus(403);
  }

  assertNotFound(): this {
    return this.assertStatus(404);
  }

  assertUnprocessable(): this {
    return this.assertStatus(422);
  }

  /** A relative and an absolute spelling of one address are the same. */
  assertRedirect(location?: string): this {
    const found = this.headers.get('location');
    const isRedirect = this.status >= 300 && this.status < 400 && found !== null;
    if (!isRedirect) this.#fail(`The status is ${this.status}, but should be a redirect with a Location.`);
    const { url } = this.#exchange;
    const isThere = location === undefined || new URL(found, url).href === new URL(location, url).href;
    return this.#assert(isThere, `It redirects to ${found}, but should to ${location}.`);
  }

  assertHeader(name: string, value?: Text): this {
    return this.#assertText(`The header ${name}`, this.headers.get(name) ?? undefined, value);
  }

  assertHeaderMissing(name: string): this {
    return this.#assert(!this.headers.has(name), `The header ${name} should not be there.`);
  }

  /** That this answer sets it. */
  assertCookie(name: string, value?: Text): this {
    return this.#assertText(`The cookie ${name}`, this.#cookie(name), value);
  }

  /** That this answer does not set it, or removes it. */
  assertCookieMissing(name: string): this {
    return this.#assert(this.#cookie(name) === undefined, `The cookie ${name} should not be set.`);
  }

  /** The whole body, compared as `deepEquals` does. */
  assertJson(expected: Expected): this {
    return this.#assertNo(differenceOf(this.json(), expected, { label: 'json' }));
  }

  /** Like `assertJson`, but objects at any depth may have more keys. */
  assertJsonSubset(expected: Expected): this {
    return this.#assertNo(differenceOf(this.json(), expected, { label: 'json', isSubset: true }));
  }

  assertJsonPath(path: string, expected: Expected): this {
    return this.#assertNo(differenceOf(this.json(path), expected, { label: `json.${path}` }));
  }

  /** In a page or JSON, text also counts where it is escaped. */
  assertSee(text: Text): this {
    return this.#assert(this.#shows(text), `The body should contain ${show(text)}.`);
  }

  assertDontSee(text: Text): this {
    return this.#assert(!this.#shows(text), `The body should not contain ${show(text)}.`);
  }

  /** Takes fields, or for each field a part of a message. It reads a 422, and what a form's redirect flashed. */
  assertInvalid(fields: string | readonly string[] | Readonly<Record<string, Text>> = []): this {
    const errors = this.#validationErrors();
    this.#assert(Object.keys(errors).length > 0, 'There should be validation errors, but there are none.');
    const wanted = isPlainObject(fields)
      ? Object.entries(fields)
      : [fields].flat().map((field) => [field, '']);
    for (const [field, text] of wanted as [string, Text][]) {
      const isThere =
        Object.hasOwn(errors, field) && errors[field]!.some((message) => hasText(message, text));
      const what = text === '' ? 'an error' : `an error with ${show(text)}`;
      this.#assert(isThere, `The field ${field} should have ${what}. The errors are ${show(errors)}.`);
    }
    return this;
  }

  /** That these fields, or all, and their parts have no validation error. A refused request was not found valid. */
  assertValid(fields?: string | readonly string[]): this {
    const errors = this.#validationErrors();
    const names = Object.keys(errors);
    const isKnown = this.status < 400 || (this.status === 422 && names.length > 0);
    this.#assert(isKnown, `The status is ${this.status}, so nothing is known to be valid.`);
    const asked = [fields ?? names].flat();
    const invalid = names.find((name) => asked.some((field) => `${name}.`.startsWith(`${field}.`)));
    return this.#assert(
      invalid === undefined,
      `The field ${invalid} should be valid. The errors are ${show(errors)}.`,
    );
  }

  #validationErrors(): Errors {
    const isProblem = this.status === 422 && this.headers.get('content-type')?.includes('json');
    if (isProblem) return this.json<{ errors?: Errors }>().errors ?? {};
    return this.#exchange.server?.flashed ?? {};
  }

  #cookie(name: string): string | undefined {
    const { url, now } = this.#exchange;
    const cookies = this.headers.getSetCookie().map((header) => readSetCookie(header, url, now));
    const cookie = cookies.findLast((one) => one.name === name);
    return cookie && cookie.expiresAt > now ? unescape(cookie.value) : undefined;
  }

  #shows(wanted: Text): boolean {
    const text = this.text();
    if (hasText(text, wanted)) return true;
    const type = this.headers.get('content-type') ?? '';
    if (type.includes('json')) {
      const decoded = text.replaceAll(JSON_ESCAPE, (escape) => JSON.parse(`"${escape}"`) as string);
      return hasText(decoded, wanted);
    }
    if (!type.includes('html')) return false;
    const unescaped = text.replaceAll(
      /&(?:(amp|lt|gt|quot|apos)|#(\d{1,5}|x[\da-f]{1,4}));/gi,
      (_, name, code) =>
        name ? ENTITIES[String(name).toLowerCase()]! : String.fromCodePoint(Number(`0${code}`)),
    );
    return hasText(unescaped, wanted);
  }

  #walk(value: unknown, [key, ...rest]: string[], walked: string): unknown {
    if (key === undefined) return value;
    if (key === '*' && Array.isArray(value)) {
      return value.map((item, index) => this.#walk(item, rest, `${walked}.${index}`));
    }
    const isThere = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
    if (!isThere) this.#fail(`${walked}.${key} is missing.`);
    return this.#walk(Reflect.get(value, key), rest, `${walked}.${key}`);
  }

  #assertText(label: string, found: string | undefined, wanted: Text | undefined): this {
    if (found === undefined) this.#fail(`${label} is missing.`);
    const fits =
      wanted === undefined || (typeof wanted === 'string' ? found === wanted : hasText(found, wanted));
    return this.#assert(fits, `${label} is ${show(found)}, but should be ${show(wanted)}.`);
  }

  #assertNo(difference: string | undefined): this {
    return this.#assert(difference === undefined, difference ?? '');
  }

  #assert(holds: boolean, message: string): this {
    return holds ? this : this.#fail(message);
  }

  #fail(message: string): never {
    const { method, url } = this.#exchange;
    const headers = Array.from(this.headers, ([name, value]) => `${name}: ${value}`);
    const body = this.bytes.includes(0) ? `(${this.bytes.length} bytes)` : shorten(this.text());
    const parts = [message, [`${method} ${url.href} answered ${this.status}`, ...headers].join('\n'), body];
    if (this.exception !== undefined)
      parts.push(`The server threw:\n${inspect(this.exception, { depth: 4 })}`);
    throw new TestFailure(parts.filter(Boolean).join('\n\n'));
  }
}
