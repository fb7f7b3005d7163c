const MASK = '********';

const SECRET_PART =
  /passw|passphrase|secret|token|credential|apikey|privatekey|authorization|signature|webhook/i;
const SECRET_WORDS = new Set([
  'key',
  'keys',
  'pass',
  'pwd',
  'pin',
  'salt',
  'pepper',
  'sig',
  'auth',
  'private',
]);
const CREDENTIAL_WORDS = new Set([
  'password',
  'passwd',
  'passphrase',
  'pass',
  'pwd',
  'pin',
  'secret',
  'token',
  'key',
]);

function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
}

/** Errs towards hiding: `tokenTtl` counts. */
function mayBeSecret(name: string): boolean {
  return SECRET_PART.test(name) || wordsOf(name).some((word) => SECRET_WORDS.has(word));
}

/** True for `password` and `apiKey`, which are text however they look, and false for `tokenTtl`. */
export function namesCredential(name: string): boolean {
  return CREDENTIAL_WORDS.has(wordsOf(name).at(-1) ?? '');
}

/** Hides a value under a key that names a secret, and the secrets inside URLs and connection strings. */
export function maskSecrets(path: readonly string[], value: unknown): unknown {
  if (value == null || value === '' || typeof value === 'boolean') return value;
  // A section named auth holds settings, whereas a key named auth holds a password.
  if (path.some((key, depth) => mayBeSecret(key) && !(depth === 0 && key === 'auth'))) return MASK;
  if (value instanceof URL) return maskText(value.href);
  return typeof value === 'string' ? maskText(value) : value;
}

function maskText(text: string): string {
  if (text.includes('PRIVATE KEY-----')) return MASK;
  return maskUserInfo(maskPairs(text))
    .replace(/(hooks\.slack\.com\/\w+|\/webhooks?\w?)\/\S+/gi, `$1/${MASK}`)
    .replace(/\b(Bearer|Basic) [\w.~+/=-]{8,}/g, `$1 ${MASK}`);
}

/** Hides up to the last `@`, since people paste passwords into URLs without escaping `@`, `/` or `#`. */
function maskUserInfo(text: string): string {
  const scheme = text.indexOf('://');
  const start = scheme === -1 ? 0 : scheme + 3;
  const end = text.lastIndexOf('@');
  if (end <= start) return text;
  const user = /^[\w.%+-]*:/.exec(text.slice(start, end))?.[0];
  // With no password, the user name is often a token. With no scheme either, it is a mail address.
  if (user === undefined && scheme === -1) return text;
  return `${text.slice(0, start)}${user ?? ''}${MASK}${text.slice(end)}`;
}

/** For `?password=...` and `Server=db;Password=...`. A value runs to the next `&`, `;` or pair. */
function maskPairs(text: string): string {
  const name = /(?<=^|[?&;,#\s])([\w.-]+) ?= ?/g;
  const value = /"[^"]*"|'[^']*'|.*?(?=[&;]| [\w.-]+=|$)/sy;
  let masked = '';
  let done = 0;
  for (let match = name.exec(text); match; match = name.exec(text)) {
    if (!mayBeSecret(match[1] as string)) continue;
    masked += text.slice(done, name.lastIndex) + MASK;
    value.lastIndex = name.lastIndex;
    value.test(text);
    done = name.lastIndex = value.lastIndex;
  }
  return masked + text.slice(done);
}
