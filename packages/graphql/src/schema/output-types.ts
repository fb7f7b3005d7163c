import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import {
  getNamedType,
  GraphQLEnumType,
  GraphQLInterfaceType,
  GraphQLObjectType,
  GraphQLUnionType,
  type GraphQLNamedType,
} from 'graphql';
import { invalidSchema } from '../errors.js';
import { fieldConfigs, type AnyField, type Fields } from './fields.js';
import { force, type Lazy } from './inputs.js';
import { settingsOf, wrapType, type AnyType, type OutputType, type TypeRef } from './type-ref.js';

type ValueOf<T> = T extends { readonly '~output': (value: infer Value) => void } ? Value : never;

type PropertyNames<F> = { [Name in keyof F]: F[Name] extends AnyField ? never : Name }[keyof F];

type OptionalNames<F> = {
  [Name in PropertyNames<F>]: undefined extends ValueOf<F[Name]> ? Name : never;
}[PropertyNames<F>];

type ResolverSources<F> = [Extract<F[keyof F], AnyField>] extends [
  { readonly '~source': (source: infer Source) => void },
]
  ? Source
  : unknown;

/** What a value must be for these fields: it has each bare field's property, and suits each resolver. */
export type SourceOf<F> = {
  readonly [Name in Exclude<PropertyNames<F>, OptionalNames<F>>]: ValueOf<F[Name]>;
} & { readonly [Name in OptionalNames<F>]?: ValueOf<F[Name]> } & ResolverSources<F>;

export interface ObjectOptions {
  readonly description?: string | undefined;
  readonly interfaces?: Lazy<readonly AnyType[]> | undefined;
  /** Tells this type from the others of an interface or a union that has no `resolveType`. */
  readonly isTypeOf?: ((value: unknown) => boolean) | undefined;
}

export const OBJECT_OPTIONS = ['description', 'interfaces', 'isTypeOf', 'fields'];

export function namedTypes<Named extends GraphQLNamedType>(
  where: string,
  types: Lazy<readonly AnyType[]> = [],
): Named[] {
  return force(types).map((type) => getNamedType(settingsOf(type, where).type) as Named);
}

export function objectType<F extends Fields>(
  name: string,
  options: ObjectOptions & { readonly fields: Lazy<F> },
): OutputType<SourceOf<F>> {
  refuseUnknownOptions(`objectType('${name}')`, options, OBJECT_OPTIONS);
  return wrapType(
    new GraphQLObjectType({
      name,
      description: options.description,
      isTypeOf: options.isTypeOf,
      interfaces: () => namedTypes(`An interface of ${name}`, options.interfaces),
      fields: () => fieldConfigs(name, force(options.fields ?? {})),
    }),
  );
}

/** `resolveType` gives the name of a value's type. Without it, `__typename` or `isTypeOf` does. */
export function interfaceType<F extends Fields>(
  name: string,
  options: Omit<ObjectOptions, 'isTypeOf'> & {
    readonly fields: Lazy<F>;
    readonly resolveType?: ((value: NoInfer<SourceOf<F>>) => string) | undefined;
  },
): OutputType<SourceOf<F>> {
  refuseUnknownOptions(`interfaceType('${name}')`, options, [
    'description',
    'interfaces',
    'fields',
    'resolveType',
  ]);
  return wrapType(
    new GraphQLInterfaceType({
      name,
      description: options.description,
      resolveType: options.resolveType,
      interfaces: () => namedTypes(`An interface of ${name}`, options.interfaces),
      fields: () => fieldConfigs(name, force(options.fields ?? {})),
    }),
  );
}

export function unionType<Member extends AnyType>(
  name: string,
  options: {
    readonly description?: string | undefined;
    readonly types: Lazy<readonly Member[]>;
    readonly resolveType?: ((value: NoInfer<ValueOf<Member>>) => string) | undefined;
  },
): OutputType<ValueOf<Member>> {
  refuseUnknownOptions(`unionType('${name}')`, options, ['description', 'types', 'resolveType']);
  const { description, resolveType, types } = options;
  return wrapType(
    new GraphQLUnionType({
      name,
      description,
      resolveType,
      types: () => namedTypes(`A member of ${name}`, types),
    }),
  );
}

/** A value that is not a GraphQL name, such as `in-progress`, is shown to clients as `in_progress`. */
export function enumType<const Value extends string>(
  name: string,
  values: readonly Value[],
  options: {
    readonly description?: string | undefined;
    readonly descriptions?: { readonly [Name in NoInfer<Value>]?: string } | undefined;
    readonly deprecations?: { readonly [Name in NoInfer<Value>]?: string } | undefined;
  } = {},
): TypeRef<Value, Value> {
  refuseUnknownOptions(`enumType('${name}')`, options, ['description', 'descriptions', 'deprecations']);
  const [descriptions, deprecations] = (['descriptions', 'deprecations'] as const).map((option) => {
    refuseUnknownOptions(`The ${option} of ${name}`, options[option] ?? {}, values);
    return new Map(Object.entries<string | undefined>(options[option] ?? {}));
  });
  const byName = new Map<string, Value>();
  for (const value of values) {
    const shown = enumName(value);
    if (byName.has(shown)) {
      throw invalidSchema(
        `The values "${byName.get(shown)}" and "${value}" of ${name} would both be named ${shown}.`,
        'Give the field another type, such as t.string.',
      );
    }
    byName.set(shown, value);
  }
  const configs = [...byName].map(([shown, value]) => [
    shown,
    { value, description: descriptions!.get(value), deprecationReason: deprecations!.get(value) },
  ]);
  return wrapType(
    new GraphQLEnumType({ name, description: options.description, values: Object.fromEntries(configs) }),
  );
}

function enumName(value: string): string {
  const name = value.replaceAll(/\W/g, '_').replace(/^__+/, '_');
  return /^(?:\d|(?:true|false|null)?$)/.test(name) ? `_${name}` : name;
}
