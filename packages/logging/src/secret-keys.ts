import { TenonError } from '@tenonjs/contracts';

/** Matched against a key in lower case, with only its letters and digits. */
const SECRET =
  /passw(?:or)?d|passphrase|secret|token|credential|authorization|cookie|cardnumber|(?:api|app|access|private|signing|encryption)key|^(?:key|auth|pass|pwd|jwt|cvc|cvv)$/;
/** `DB_PASS` and `basicAuth`, but not `bypass` or `author`. */
const SECRET_ENDING = /[_.-](?:pass|pwd|auth|jwt|PASS|PWD|AUTH|JWT)$|(?:Pass|Pwd|Auth|Jwt)$/;
const MAX_REMEMBERED_KEYS = 2000;
const MAX_REMEMBERED_LENGTH = 100;

function normalise(key: string): string {
  return key.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Decides which keys hold secrets, however they are spelled. */
export class SecretKeys {
  readonly #extra: ReadonlySet<string>;
  readonly #verdicts = new Map<string, boolean>();

  constructor(extra: readonly string[] = []) {
    if (!Array.isArray(extra) || extra.some((key) => typeof key !== 'string')) {
      throw new TenonError('E_OPTION_INVALID', 'The logging option "redact" is not a list of key names.', {
        hint: "For example: redact: ['iban', 'dateOfBirth'].",
      });
    }
    this.#extra = new Set(extra.map(normalise));
  }

  has(key: string): boolean {
    let verdict = this.#verdicts.get(key);
    if (verdict === undefined) {
      const name = normalise(key);
      verdict = SECRET.test(name) || SECRET_ENDING.test(key) || this.#extra.has(name);
      // Keys can come from users, so what is remembered is bounded.
      if (this.#verdicts.size === MAX_REMEMBERED_KEYS) this.#verdicts.clear();
      if (key.length <= MAX_REMEMBERED_LENGTH) this.#verdicts.set(key, verdict);
    }
    return verdict;
  }
}
