import {
  AuthorizationDenied,
  Gate as GateContract,
  TenonError,
  type AuthUser,
  type Class,
  type EventSink,
  type Resolve,
  type Token,
} from '@tenonjs/contracts';
import { isClass, refuseUnknownOptions, resolveWithoutContainer } from '@tenonjs/contracts/support';
import type { Ability, Check, Decision, DefinableAbility, Denial, Subjects } from './abilities.js';
import { invalidOption, wholeNumber } from './errors.js';

type Hook = (
  user: AuthUser,
  ability: string,
  subjects: readonly unknown[],
) => Decision | undefined | Promise<Decision | undefined>;

/** Only `true` allows. A guest is denied unasked, unless the ability admits guests. */
export interface Gate {
  define<Name extends DefinableAbility>(ability: Name, check: Check<Name>): this;
  define<Name extends DefinableAbility>(
    ability: Name,
    check: Check<Name, AuthUser | undefined>,
    options: { guests: true },
  ): this;
  /** The policy's methods decide for the class, its subclasses and their instances. A class is made for each check. */
  policy(subject: abstract new (...args: never[]) => unknown, policy: object): this;
  /** Runs ahead of every known ability, for a user. Anything but undefined decides. */
  before(hook: Hook): this;
  has(ability: string): boolean;
  allows<Name extends Ability>(ability: Name, ...subjects: Subjects<Name>): Promise<boolean>;
  denies<Name extends Ability>(ability: Name, ...subjects: Subjects<Name>): Promise<boolean>;
  /** Rejects with a 403 error, or with the denial's own status, unless it is allowed. */
  authorize<Name extends Ability>(ability: Name, ...subjects: Subjects<Name>): Promise<void>;
  forUser(user: AuthUser | undefined): Gate;
}

export const Gate = GateContract as symbol as Token<Gate>;

export interface GateOptions {
  /** Gives the current user. Without it everyone is a guest, except through `forUser`. */
  user?: (() => AuthUser | undefined | Promise<AuthUser | undefined>) | undefined;
  /** Makes the policies that are classes. */
  resolve?: Resolve | undefined;
  events?: EventSink | undefined;
}

export function createGate(options: GateOptions = {}): Gate {
  refuseUnknownOptions('createGate()', options, ['user', 'resolve', 'events']);
  return new AbilityGate(options);
}

/** A check returns it to refuse with a message that the client sees, or with 404 to hide that the thing exists. */
export function deny(message = 'This action is not allowed.', status = 403): Denial {
  return { denied: true, message, status: wholeNumber('status', status, 400, 499) };
}

type Callback = (user: AuthUser | undefined, ...subjects: unknown[]) => unknown;

interface Rule {
  readonly admitsGuests: boolean;
  readonly decide: (user: AuthUser | undefined) => unknown;
}

class Definitions {
  readonly abilities = new Map<string, { check: Callback; admitsGuests: boolean }>();
  readonly policies = new Map<unknown, object>();
  readonly hooks: Hook[] = [];
}

export class AbilityGate implements Gate {
  readonly #options: GateOptions;
  readonly #known: Definitions;

  constructor(options: GateOptions, known = new Definitions()) {
    this.#options = options;
    this.#known = known;
  }

  define(ability: string, check: (...args: never[]) => unknown, options: { guests?: boolean } = {}): this {
    refuseUnknownOptions('define()', options, ['guests']);
    if (typeof ability !== 'string' || typeof check !== 'function')
      throw invalidOption('of define()', 'a name and a function');
    this.#known.abilities.set(ability, { check: check as Callback, admitsGuests: options.guests === true });
    return this;
  }

  policy(subject: unknown, policy: object): this {
    if (
      typeof subject !== 'function' ||
      !(isClass(policy) || (typeof policy === 'object' && policy !== null))
    ) {
      throw invalidOption('of policy()', "the subject's class, and the policy as a class or an object");
    }
    this.#known.policies.set(subject, policy);
    return this;
  }

  before(hook: Hook): this {
    if (typeof hook !== 'function') throw invalidOption('of before()', 'a function');
    this.#known.hooks.push(hook);
    return this;
  }

  has(ability: string): boolean {
    const { abilities, policies } = this.#known;
    return (
      abilities.has(ability) ||
      [...policies.values()].some((policy) =>
        offers(isClass(policy) ? (policy.prototype as object) : policy, ability),
      )
    );
  }

  async allows(ability: string, ...subjects: unknown[]): Promise<boolean> {
    return (await this.#decide(await this.#options.user?.(), ability, subjects)) === true;
  }

  async denies(ability: string, ...subjects: unknown[]): Promise<boolean> {
    return !(await this.allows(ability, ...subjects));
  }

  async authorize(ability: string, ...subjects: unknown[]): Promise<void> {
    const user = await this.#options.user?.();
    const decision = await this.#decide(user, ability, subjects);
    if (decision === true) return;
    const { events } = this.#options;
    if (events?.hasListeners(AuthorizationDenied)) events.emit(new AuthorizationDenied(ability, user?.id));
    const { message, status } =
      (decision as Denial | undefined)?.denied === true ? (decision as Denial) : deny();
    // Its code must not give away what a 404 hides.
    throw new TenonError(status === 404 ? 'E_NOT_FOUND' : 'E_FORBIDDEN', message, {
      status,
      hint: this.has(ability)
        ? `The ability "${ability}" was denied.`
        : `No gate or policy defines the ability "${ability}".`,
    });
  }

  forUser(user: AuthUser | undefined): AbilityGate {
    return new AbilityGate({ ...this.#options, user: () => user }, this.#known);
  }

  /** For middleware, which can only name a class. */
  classNamed(name: string): Class | undefined {
    return ([...this.#known.policies.keys()] as Class[]).find((subject) => subject.name === name);
  }

  async #decide(user: AuthUser | undefined, ability: string, subjects: unknown[]): Promise<unknown> {
    const rule = (await this.#policyRule(ability, subjects)) ?? this.#definedRule(ability, subjects);
    if (!rule) return false;
    if (!user) return rule.admitsGuests && rule.decide(undefined);
    for (const hook of this.#known.hooks) {
      const decision = await hook(user, ability, subjects);
      if (decision != null) return decision;
    }
    return rule.decide(user);
  }

  #definedRule(ability: string, subjects: unknown[]): Rule | undefined {
    const defined = this.#known.abilities.get(ability);
    return (
      defined && { admitsGuests: defined.admitsGuests, decide: (user) => defined.check(user, ...subjects) }
    );
  }

  async #policyRule(ability: string, subjects: unknown[]): Promise<Rule | undefined> {
    const given = this.#policyFor(subjects[0]);
    if (!given) return undefined;
    const { resolve = resolveWithoutContainer } = this.#options;
    const policy = (isClass(given) ? await resolve(given) : given) as Record<string, Callback> & {
      guests?: unknown;
    };
    if (!offers(policy, ability)) return undefined;
    const passed = typeof subjects[0] === 'function' ? subjects.slice(1) : subjects;
    return {
      admitsGuests: Array.isArray(policy.guests) && policy.guests.includes(ability),
      decide: async (user) =>
        (user && (await policy.before?.(user, ability))) ?? policy[ability]!(user, ...passed),
    };
  }

  #policyFor(subject: unknown): object | undefined {
    if (subject === null || subject === undefined) return undefined;
    // By the prototype, since parsed input can have a `constructor` field of its own.
    let type: unknown =
      typeof subject === 'function'
        ? subject
        : (Object.getPrototypeOf(subject) as object | null)?.constructor;
    for (; type; type = Object.getPrototypeOf(type)) {
      const policy = this.#known.policies.get(type);
      if (policy) return policy;
    }
    return undefined;
  }
}

function offers(policy: object, ability: string): boolean {
  return (
    ability !== 'before' &&
    !(ability in Object.prototype) &&
    typeof Reflect.get(policy, ability) === 'function'
  );
}
