import { invalidOption } from './options.js';

/** Matched against a key in lower case, with only its letters and digits. */
const SECRET =
  /passw(?:or)?d|passphrase|secret|token|credential|authorization|cookie|cardnumber|(?:api|app|access|private|signing|encryption)key|^(?:key|auth|pass|pwd|jwt|cvc|cvv)$/;
/** `DB_PASS` and `basicAuth`, but not `bypass` or `author`. */
const SECRET_ENDING = /[_.[-](?:pass|pwd|auth|jwt|PASS|PWD|AUTH|JWT)\]?$|(?:Pass|Pwd|Auth|Jwt)$/;
/** Makes a link work for whoever has it. */
const SECRET_IN_QUERY = /^(?:code|sig)$|signature$/i;

/** `name=`, as in a query, a form or a connection string. */
const PARAMETER = /(?<![\w.%[\]-])([\w.%[\]-]{1,100})=/g;
const PARAMETER_VALUE = /"[^"]*"|'[^']*'|[^&\s"]*/y;
/** The second branch is for a password that should have been percent-encoded. */
const URL_PASSWORD = /(:\/\/[^\s:/?#@[]{0,256}):(?:[^\s/?#"]{1,2048}|(?!\d*[/?#])[^\s@"]{1,256})@/g;
const URL_TOKEN = /(https?:\/\/)[^\s:/?#@"]{1,2048}@/g;
const HEADER_LINE = /(\r\n([\w-]{1,100}): ?)[^\r\n]+/g;
/** Long enough not to be the next word of a sentence. */
const BEARER_TOKEN = /(Bearer +)[\w.~+/|=-]{16,}/g;
const JSON_FIELD = /("([\w.-]{1,100})" ?: ?)(?:"(?:[^"\\]|\\.)*"?|\d+)/g;

const MAX_REMEMBERED_KEYS = 2000;
const MAX_REMEMBERED_LENGTH = 100;

function normalise(key: string): string {
  return key.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Keys can come from users, so what is remembered is bounded. */
export function remember<T>(memory: Map<string, T>, key: string, value: T): T {
  if (memory.size === MAX_REMEMBERED_KEYS) memory.clear();
  if (key.length <= MAX_REMEMBERED_LENGTH) memory.set(key, value);
  return value;
}

/** Decides which keys hold secrets, however they are spelled. */
export class SecretKeys {
  readonly #extra: ReadonlySet<string>;
  readonly #verdicts = new Map<string, boolean>();

  constructor(extra: readonly string[] = []) {
    if (!Array.isArray(extra) || extra.some((key) => typeof key !== 'string')) {
      throw invalidOption('redact', extra, "a list of key names, such as ['iban', 'dateOfBirth']");
    }
    this.#extra = new Set(extra.map(normalise));
  }

  has(key: string): boolean {
    const known = this.#verdicts.get(key);
    if (known !== undefined) return known;
    const name = normalise(key);
    return remember(
      this.#verdicts,
      key,
      SECRET.test(name) || SECRET_ENDING.test(key) || this.#extra.has(name),
    );
  }

  /** Finds the secrets in URLs, forms, raw headers and JSON, anywhere in a text. */
  redactIn(original: string): string {
    let text = original;
    if (text.includes('@') && text.includes('://')) {
      text = text.replace(URL_PASSWORD, '$1:Redacted@').replace(URL_TOKEN, '$1Redacted@');
    }
    if (text.includes('Bearer ')) text = text.replace(BEARER_TOKEN, '$1Redacted');
    if (text.includes('=')) text = this.#redactParameters(text);
    if (text.includes('\r\n')) text = this.#redactFields(text, HEADER_LINE, '[Redacted]');
    if (text.includes('"')) text = this.#redactFields(text, JSON_FIELD, '"[Redacted]"');
    return text;
  }

  #redactFields(text: string, pattern: RegExp, mark: string): string {
    return text.replace(pattern, (all, start: string, key: string) => (this.has(key) ? start + mark : all));
  }

  /** A harmless value is searched too: it may be a URL with a query of its own. */
  #redactParameters(text: string): string {
    let result = '';
    let copied = 0;
    PARAMETER.lastIndex = 0;
    for (let match = PARAMETER.exec(text); match !== null; match = PARAMETER.exec(text)) {
      const name = match[1]!.includes('%') ? percentDecoded(match[1]!) : match[1]!;
      const isInQuery = text[match.index - 1] === '?' || text[match.index - 1] === '&';
      if (!this.has(name) && !(isInQuery && SECRET_IN_QUERY.test(name))) continue;
      result += `${text.slice(copied, PARAMETER.lastIndex)}Redacted`;
      PARAMETER_VALUE.lastIndex = PARAMETER.lastIndex;
      PARAMETER_VALUE.test(text);
      copied = PARAMETER.lastIndex = PARAMETER_VALUE.lastIndex;
    }
    return result + text.slice(copied);
  }
}

/** Byte by byte, which is right for ASCII and never throws. */
export function percentDecoded(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_all, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}
