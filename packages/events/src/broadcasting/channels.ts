import { TenonError, type AuthUser, type BroadcastChannels, type ChannelRule } from '@tenonjs/contracts';

const PRIVATE = 'private-';
const NAME = /^[\w.@=-]{1,200}$/;
const PATTERN_PART = /^(:[A-Za-z_]\w*|[\w@=-]+)$/;

/** A channel that only the users whom its rule admits can listen to. */
export class PrivateChannel {
  readonly name: string;

  constructor(name: string) {
    this.name = PRIVATE + checkedName(name);
  }
}

/** Each name once. */
export function namesOf(channels: BroadcastChannels): string[] {
  const given: unknown[] = Array.isArray(channels) ? channels : [channels];
  const names = given.map((channel) => (channel as { name?: unknown } | undefined)?.name ?? channel);
  return [...new Set(names.map(checkedName))];
}

function checkedName(name: unknown): string {
  // Elsewhere that prefix means a guarded channel, so it must not pass for a public one here.
  if (typeof name === 'string' && NAME.test(name) && !name.startsWith('presence-')) return name;
  const shown =
    typeof name === 'string' ? JSON.stringify(name.slice(0, 60)) : `a value of type ${typeof name}`;
  throw new TenonError('E_CHANNEL_INVALID', `A channel cannot be named ${shown}.`, {
    hint: 'Use up to 200 letters, digits and the signs _ . @ = -, as in orders.42. There are no presence channels.',
  });
}

export class ChannelRules {
  readonly #rules: { readonly parts: readonly string[]; readonly rule: ChannelRule }[] = [];

  add(pattern: string, rule: ChannelRule): void {
    const refuse = (reason: string, hint: string): TenonError =>
      new TenonError('E_CHANNEL_RULE_INVALID', `The rule for ${JSON.stringify(pattern)} ${reason}.`, {
        hint,
      });
    const parts = typeof pattern === 'string' ? pattern.split('.') : [''];
    const parameters = parts.filter(isParameter);
    if (
      !parts.every((part) => PATTERN_PART.test(part)) ||
      new Set(parameters).size < parameters.length ||
      pattern.startsWith(PRIVATE)
    ) {
      throw refuse('has a bad pattern', 'Write tenants.:id, with no private- and each parameter once.');
    }
    if (typeof rule !== 'function') throw refuse('is not a function', 'Give (user, parameters) => boolean.');
    if (this.#rules.some((earlier) => match(earlier.parts, parts))) {
      throw refuse('would never be asked', 'An earlier rule matches all its channels. Put this one first.');
    }
    this.#rules.push({ parts, rule });
  }

  /** A rule also guards the public channel of its name, so a forgotten `PrivateChannel` leaks nothing. */
  async allows(name: string, user: AuthUser | undefined): Promise<boolean> {
    const isPrivate = name.startsWith(PRIVATE);
    const values = (isPrivate ? name.slice(PRIVATE.length) : name).split('.');
    for (const { parts, rule } of this.#rules) {
      const parameters = match(parts, values);
      if (parameters) return user != null && (await rule(user, parameters)) === true;
    }
    return !isPrivate;
  }
}

function isParameter(part: string): boolean {
  return part.startsWith(':');
}

function match(parts: readonly string[], values: readonly string[]): Record<string, string> | undefined {
  const fits = (part: string, at: number): boolean =>
    isParameter(part) ? values[at] !== '' : part === values[at];
  if (parts.length !== values.length || !parts.every(fits)) return undefined;
  return Object.fromEntries(
    parts.flatMap((part, at) => (isParameter(part) ? [[part.slice(1), values[at]!]] : [])),
  );
}
