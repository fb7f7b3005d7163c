import { invalidSchema } from '../errors.js';
import { AnyField, type Field, type Fields } from './fields.js';
import { force, type Lazy } from './inputs.js';
import type { AnyType, OutputType } from './type-ref.js';

/** How to adjust the fields that come from a model or a validator. */
export interface DerivedOptions<Name extends string> {
  readonly description?: string | undefined;
  /** Fields to leave out. */
  readonly hidden?: readonly Name[] | undefined;
  readonly descriptions?: { readonly [Each in Name]?: string } | undefined;
  /** The reason, for each field that is deprecated. */
  readonly deprecations?: { readonly [Each in Name]?: string } | undefined;
}

export const DERIVED_OPTIONS = ['description', 'hidden', 'descriptions', 'deprecations', 'fields'];

/** Fields to add, or to put in place of derived ones. */
export type ExtraFields<Source> = Lazy<
  { readonly [Name in keyof Source]?: OutputType<Source[Name]> | Field<Source> } & Readonly<
    Record<string, AnyType | Field<Source>>
  >
>;

export interface Member {
  readonly name: string;
  /** Its model or schema hides it. */
  readonly isHidden: boolean;
  /** Called only for a member that is shown. */
  type(): AnyType;
  /** Makes the field from its finished type, where reading the property is not enough. */
  toField?: ((type: AnyType) => AnyField) | undefined;
}

/** A misspelt name in `hidden` would show the field, so every name is checked. */
export function checkNames(owner: string, known: readonly string[], options: DerivedOptions<string>): void {
  const { hidden = [], descriptions = {}, deprecations = {} } = options;
  for (const name of [...hidden, ...Object.keys(descriptions), ...Object.keys(deprecations)]) {
    if (known.includes(name)) continue;
    throw invalidSchema(`${owner} has no field "${name}".`, `Its fields are: ${known.join(', ')}.`);
  }
}

export function deriveFields(
  owner: string,
  side: 'input' | 'output',
  members: readonly Member[],
  options: DerivedOptions<string> & { readonly fields?: Lazy<object> | undefined },
): Fields {
  const extra = new Map(Object.entries(force(options.fields ?? {}) as Fields));
  const descriptions = new Map(Object.entries(options.descriptions ?? {}));
  const deprecations = new Map(Object.entries(options.deprecations ?? {}));
  const fields = new Map<string, Fields[string]>();
  for (const member of members) {
    const { name } = member;
    const given = extra.get(name);
    if (member.isHidden || options.hidden?.includes(name)) {
      if (!given || side === 'input' || given instanceof AnyField) continue;
      throw invalidSchema(
        `${owner}.${name} is hidden.`,
        'To show it all the same, give it a resolver with field().',
      );
    }
    if (!/^(?!__)[A-Za-z_]\w*$/.test(name)) {
      throw invalidSchema(
        `"${name}" cannot be the name of a field of ${owner}.`,
        'Rename it, or list it in hidden.',
      );
    }
    let type = given ?? member.type();
    if (!(type instanceof AnyField)) {
      if (descriptions.has(name)) type = type.describe(descriptions.get(name)!);
      if (deprecations.has(name)) type = type.deprecate(deprecations.get(name)!);
      if (!given && member.toField) type = member.toField(type);
    }
    fields.set(name, type);
    extra.delete(name);
  }
  return Object.fromEntries([...fields, ...extra]);
}

/** `unit_price` of `Sale` gives `SaleUnitPrice`. */
export function nestedName(owner: string, key: string): string {
  return owner + key.replaceAll(/(?:^|[\W_]+)(.?)/g, (_match, letter: string) => letter.toUpperCase());
}
