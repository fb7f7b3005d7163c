import { TenonError, type TenonErrorOptions } from '@tenonjs/contracts';

/** A refusal whose answer needs headers. Express reads `status` and `headers` from an error by itself. */
export class Refusal extends TenonError {
  readonly headers: Readonly<Record<string, string>>;

  constructor(code: string, message: string, options: TenonErrorOptions, headers: Record<string, string>) {
    super(code, message, options);
    this.headers = headers;
  }
}

export function invalidOption(option: string, expected: string): TenonError {
  return new TenonError('E_OPTION_INVALID', `The auth option ${option} is not valid.`, {
    hint: `Give ${expected}.`,
  });
}

export function wholeNumber(option: string, value: number, least: number, most = Infinity): number {
  if (Number.isSafeInteger(value) && value >= least && value <= most) return value;
  throw invalidOption(option, `a whole number from ${least}${most === Infinity ? ' up' : ` to ${most}`}`);
}

export function sqlName(option: string, name: unknown): string {
  if (typeof name === 'string' && /^[a-z_]\w{0,49}$/i.test(name)) return name;
  throw invalidOption(option, 'a name of up to 50 letters, digits and underscores');
}

/** Sessions and tokens hold an id as text, whatever its type. */
export function idOf(user: unknown): string {
  const { id } = Object(user) as { id?: unknown };
  if ((typeof id === 'string' && id !== '') || typeof id === 'bigint' || Number.isFinite(id))
    return String(id);
  throw new TenonError('E_USER_INVALID', 'The user has no id.', {
    hint: 'Give a user that has been saved. Its id must be text or a number; add a getter if its key has another name.',
  });
}
