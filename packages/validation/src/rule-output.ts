import type { Matcher, SchemaOutput, StandardSchema } from '@tenonjs/contracts';
import type { RuleName, TextRuleName } from './rules/catalogue.js';
import type { FileRuleName } from './rules/files.js';
import type { CustomRules } from './validator.js';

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

type Collection<Item> = Item[] | Record<string, Item>;

/** The order is that of the conversions in compile-rules.ts. */
type Converted<Rule> =
  Has<Rule, 'string'> extends true
    ? Choices<Rule>
    : Has<Rule, 'integer' | 'numeric'> extends true
      ? AsNumbers<Choices<Rule>>
      : Has<Rule, 'boolean' | 'accepted' | 'declined'> extends true
        ? boolean
        : Has<Rule, 'list'> extends true
          ? unknown[]
          : Has<Rule, 'array'> extends true
            ? Collection<unknown>
            : Has<Rule, FileRuleName> extends true
              ? typeof globalThis extends { File: { prototype: infer File } }
                ? File
                : unknown
              : Has<Rule, TextRuleName> extends true
                ? Choices<Rule>
                : unknown;

type Produced<Rule> = Rule extends StandardSchema
  ? [SchemaOutput<Rule>]
  : Rule extends { '~element': infer Item extends StandardSchema }
    ? [SchemaOutput<Item>[]]
    : never;

type Asserted<Rule> =
  Rule extends Matcher<infer T> ? T : Rule extends ((value: unknown) => value is infer T) ? T : unknown;

/** The intersection of what each rule asserts. */
type Matched<Rule> = (Rule extends unknown ? (value: Asserted<Rule>) => void : never) extends (
  value: infer All,
) => void
  ? All
  : unknown;

type PresentValue<Rule> = [Produced<Rule>] extends [never]
  ? Converted<Rule> & Matched<Rule>
  : Produced<Rule>[0];

// Each of these spreads over `Given`, so rules that are chosen at run time give what either choice may give.
type LeafValue<Given> = Given extends unknown ? PresentValue<RulesOf<Given>> : never;
type Requires<Given> = Given extends unknown
  ? MayBeSkipped<Given> extends true
    ? false
    : Has<RulesOf<Given>, 'required' | 'accepted' | 'declined'>
  : never;
type MayBeSkipped<Given> = Given extends unknown
  ? Has<RulesOf<Given>, 'sometimes' | `exclude${string}`>
  : never;
type MayBeNull<Given> = Given extends unknown ? Has<RulesOf<Given>, 'nullable'> : never;

type Unmarked<Name> = Name extends '*' | `${string}.*`
  ? Name
  : Name extends `${infer Base}${'*' | '!' | '?'}`
    ? Base
    : Name;
type MarkerRule<Name> =
  Name extends Unmarked<Name>
    ? never
    : Name extends `${string}*`
      ? 'required'
      : Name extends `${string}!`
        ? 'missing'
        : never;
type With<Given, More> = [More] extends [never]
  ? Given
  : Given extends unknown
    ? readonly (RulesOf<Given> | More)[]
    : never;

/** The same rules, with each name's marker turned into a rule. */
type Plain<R> = { [Name in keyof R as Unmarked<Name>]: With<R[Name], MarkerRule<Name>> };

type Lifted<More, Name> =
  Extract<keyof More, `${Name & string}${'?' | '!' | '*'}`> extends never ? never : 'required' | 'missing';

export type Extended<R, More, Overwrite, Old = Plain<R>, New = Plain<More>> = {
  [Name in keyof Old | keyof New]: Name extends keyof New
    ? Name extends keyof Old
      ? Overwrite extends true
        ? New[Name]
        : With<New[Name], Exclude<RulesOf<Old[Name]>, Lifted<More, Name>>>
      : New[Name]
    : Old[Name & keyof Old];
};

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

type IsRequired<R, Key> = Key extends '*'
  ? false
  : true extends MayBeSkipped<Own<R, Key>>
    ? [Extract<RulesOf<Own<R, Key>>, `exclude${string}`>] extends [never]
      ? HasRequiredChild<Below<R, Key>>
      : false
    : [Own<R, Key>] extends [never]
      ? HasRequiredChild<Below<R, Key>>
      : Requires<Own<R, Key>> extends true
        ? true
        : HasRequiredChild<Below<R, Key>>;

type HasRequiredChild<R> = [keyof R] extends [never]
  ? false
  : true extends IsRequiredEach<R, Keys<R>>
    ? true
    : false;
type IsRequiredEach<R, Key> = Key extends unknown ? IsRequired<R, Key> : never;

type Value<R, Key> = [keyof Below<R, Key>] extends [never]
  ? LeafValue<Own<R, Key>>
  : Container<Below<R, Key>, [Own<R, Key>] extends [never] ? unknown : LeafValue<Own<R, Key>>>;

type OrNull<R, Key> = Value<R, Key> | (true extends MayBeNull<Own<R, Key>> ? null : never);

/** A wildcard also walks an object, so only a parent that must be a list is typed as one. */
type Container<R, Parent> =
  '*' extends Keys<R>
    ? [Parent] extends [unknown[]]
      ? OrNull<R, '*'>[]
      : Collection<OrNull<R, '*'>>
    : Shape<R>;

type Flat<T> = { [K in keyof T]: T[K] } & {};

type Shape<R> = Flat<
  { [Key in Keys<R> as IsRequired<R, Key> extends true ? Key : never]: Value<R, Key> } & {
    [Key in Keys<R> as IsRequired<R, Key> extends true ? never : Key]?: OrNull<R, Key>;
  }
>;

/** What a validator with these rules gives. */
export type RuleOutput<R> = string extends keyof R ? Record<string, unknown> : Container<Plain<R>, unknown>;

type UnknownNames<Name, Custom> = Name extends keyof (Record<RuleName | '', 0> & CustomRules) | Custom
  ? never
  : string extends Name
    ? never
    : Name & string;

type Misspelt<Given, Custom> = UnknownNames<NameOf<Extract<RulesOf<Given>, string>>, Custom>;

/** Intersect the rules with this to refuse a rule name that does not exist. */
export type CheckRules<R, Custom = never> = {
  readonly [Name in keyof R]: [Misspelt<R[Name], Custom>] extends [never]
    ? unknown
    : { 'unknown rule': Misspelt<R[Name], Custom> };
};
