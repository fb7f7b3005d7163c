import { TenonError } from '@tenonjs/contracts';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const entity = (character: string): string => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
const unicode = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

function text(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === undefined || value === null) return '';
  if (typeof value === 'function') {
    throw new TenonError('E_VIEW_FAILED', 'A function cannot be printed.', { hint: 'Call it.' });
  }
  if (Array.isArray(value)) return value.map(text).join();
  // Old input can hold { "toString": 1 }, or have no prototype, and that must not break the form.
  const printable = value as { toString(): string };
  return typeof printable.toString === 'function' ? String(printable) : '[object Object]';
}

function html(value: unknown): string {
  const plain = text(value);
  return /[&<>"']/.test(plain) ? plain.replace(/[&<>"']/g, entity) : plain;
}

function json(value: unknown): string {
  const written = JSON.stringify(value) as string | undefined;
  return (written ?? 'null').replace(/[&<>'\u2028\u2029]/g, unicode);
}

/** Each writes a value so that it stays a value in one part of a page. */
export const escapes = {
  text,
  html,
  json,
  /** Between the attributes of a tag, where a word such as `checked` is of use and `onfocus=` is not. */
  attributeNames: (value: unknown): string => html(value).replaceAll('=', entity),
  /** After another escape, in an attribute that has no quotes. */
  unquoted: (escaped: string): string => escaped.replace(/[\s=`"]/g, entity),
  /** Inside a string of a script. Outside one, what is left can call and assign nothing. */
  scriptText: (value: unknown): string =>
    text(value).replace(/[^\w .,:@#\u0080-\u2027\u202a-\uffff+-]/g, unicode),
  /** As an expression of a script, where a literal's `__proto__` key would set the prototype. */
  scriptValue(value: unknown): string {
    const written = json(value);
    return written.includes('"__proto__":') ? `JSON.parse(${JSON.stringify(written)})` : written;
  },
  /** Before another escape, where the value could give a link its scheme. */
  url(value: unknown): string {
    const plain = text(value);
    // A browser skips blanks and control characters there.
    const runsCode =
      /^(?:javascript:|vbscript:|data:(?!image\/(?!svg)|audio\/|video\/|text\/(?:csv|plain)))/i;
    return runsCode.test(plain.replace(/[\s\p{Cc}]/gu, '')) ? 'about:invalid' : plain;
  },
};

export type Escape = keyof typeof escapes;
