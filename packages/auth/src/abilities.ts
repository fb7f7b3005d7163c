import type { AuthUser, Class } from '@tenonjs/contracts';

/** The subjects of each ability that `define` adds. An application fills it by declaration merging. */
export interface Abilities {}

/** The application's policies, under any names. Their methods are abilities too. */
export interface Policies {}

type Undeclared = [keyof Abilities | keyof Policies] extends [never] ? true : false;

type MethodsOf<Policy> = Policy extends unknown
  ? { [M in keyof Policy]: Policy[M] extends (...args: never[]) => unknown ? M : never }[Exclude<
      keyof Policy,
      'before'
    >]
  : never;

/** A class in front picks the policy where there is no instance yet, as for `create`. */
type PolicySubjects<Policy, Name> = Policy extends unknown
  ? Name extends keyof Policy
    ? Policy[Name] extends (user: never, ...subjects: infer Subjects) => unknown
      ? [Class, ...Subjects] | (Subjects extends [] ? never : Subjects)
      : never
    : never
  : never;

/** Any text, until the application declares `Abilities` or `Policies`. */
export type Ability = Undeclared extends true
  ? string
  : Extract<keyof Abilities | MethodsOf<Policies[keyof Policies]>, string>;

export type DefinableAbility = Undeclared extends true ? string : Extract<keyof Abilities, string>;

export type Subjects<Name> = Undeclared extends true
  ? unknown[]
  : Extract<
      | (Name extends keyof Abilities ? Abilities[Name] : never)
      | PolicySubjects<Policies[keyof Policies], Name>,
      unknown[]
    >;

/** A refusal with a message and status of its own, from `deny()`. */
export interface Denial {
  readonly denied: true;
  readonly message: string;
  readonly status: number;
}

export type Decision = boolean | Denial;

/** The check of a defined ability. Until abilities are declared, it may state its subjects' types itself. */
export type Check<Name, User = AuthUser> = (
  user: User,
  ...subjects: Name extends keyof Abilities ? Extract<Abilities[Name], unknown[]> : never[]
) => Decision | Promise<Decision>;
