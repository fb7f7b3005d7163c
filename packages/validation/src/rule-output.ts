import type { RuleName } from './rules/catalogue.js';

type Split<
  Text,
  Separator extends string,
  Found = never,
> = Text extends `${infer Head}${Separator}${infer Rest}`
  ? Split<Rest, Separator, Found | Head>
  : Found | Text;

/** A field's rules as a union. It is plain `string` when the compiler cannot see them. */
type RulesOf<Given> = Given extends readonly (infer Rule)[] ? Rule : Split<Given, '|'>;

type NameOf<Rule> = Rule extends `${infer Name}:${string}` ? Name : Rule;

type Has<Rule, Name> = [Extract<NameOf<Rule>, Name>] extends [never] ? false : true;

/** The choices of `in`, or any text when there is no such rule or it uses quotes. */
type Choices<Rule, In = Extract<Rule, `in:${string}`>> = [In] extends [never]
  ? string
  : In extends `${string}"${string}`
    ? string
    : In extends `in:${infer List}`
      ? Split<List, ','>
      : never;

type AsNumbers<Text> = Text extends `${infer Value extends number}` ? Value : number;

/** The order is that of the conversions in compile-rules.ts. */
type PresentValue<Rule> =
  Has<Rule, 'string'> extends true
    ? Choices<Rule>
    : Has<Rule, 'integer' | 'numeric'> extends true
      ? AsNumbers<Choices<Rule>>
      : Has<Rule, 'boolean'> extends true
        ? boolean
        : Has<Rule, 'in' | 'regex' | 'alpha_dash'> extends true
          ? Choices<Rule>
          : unknown;

// Each of these spreads over `Given`, so rules that are chosen at run time give what either choice may give.
type LeafValue<Given> = Given extends unknown ? PresentValue<RulesOf<Given>> : never;
type Requires<Given> = Given extends unknown ? Has<RulesOf<Given>, 'required'> : never;
type MayBeNull<Given> = Given extends unknown ? Has<RulesOf<Given>, 'nullable'> : never;

/** The first key of a field's name, and what follows it. */
type Step<Name, Before extends string = ''> = Name extends `${infer Head}.${infer Rest}`
  ? Head extends `${infer Escaped}\\`
    ? Step<Rest, `${Before}${Escaped}.`>
    : [`${Before}${Head}`, Rest]
  : [`${Before}${Name & (string | number)}`, never];

type Keys<R> = Step<keyof R>[0];

/** The names that start with `Key`: its own, and those of the fields below it. */
type Family<R, Key> = keyof { [Name in keyof R as Step<Name>[0] extends Key ? Name : never]: 0 } & keyof R;

type Below<R, Key> = { [Name in Family<R, Key> as Step<Name>[1] & string]: R[Name] };

type Own<R, Key> = { [Name in Family<R, Key>]: [Step<Name>[1]] extends [never] ? R[Name] : never }[Family<
  R,
  Key
>];

type IsRequired<R, Key> = true extends {
  [Name in Family<R, Key>]: Requires<R[Name]> extends true ? true : false;
}[Family<R, Key>]
  ? true
  : false;

type Value<R, Key> = [keyof Below<R, Key>] extends [never]
  ? LeafValue<Own<R, Key>>
  : RuleOutput<Below<R, Key>>;

type Flat<T> = { [K in keyof T]: T[K] } & {};

/** What a validator with these rules gives. */
export type RuleOutput<R> = string extends keyof R
  ? Record<string, unknown>
  : Flat<
      { [Key in Keys<R> as IsRequired<R, Key> extends true ? Key : never]: Value<R, Key> } & {
        [Key in Keys<R> as IsRequired<R, Key> extends true ? never : Key]?:
          | Value<R, Key>
          | (true extends MayBeNull<Own<R, Key>> ? null : never);
      }
    >;

type UnknownNames<Name> = Name extends RuleName | '' ? never : string extends Name ? never : Name;

/** Intersect the rules with this to refuse a rule name that does not exist. */
export type CheckRules<R> = {
  readonly [Name in keyof R]: [UnknownNames<NameOf<RulesOf<R[Name]>>>] extends [never]
    ? unknown
    : { 'unknown rule': UnknownNames<NameOf<RulesOf<R[Name]>>> };
};
