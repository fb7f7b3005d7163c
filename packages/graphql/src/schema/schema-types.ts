import type { SchemaOutput, StandardSchema } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidSchema } from '../errors.js';
import {
  checkNames,
  DERIVED_OPTIONS,
  deriveFields,
  nestedName,
  type DerivedOptions,
  type ExtraFields,
  type Member,
} from './derived-fields.js';
import type { Fields } from './fields.js';
import { inputType, type Inputs, type Lazy } from './inputs.js';
import { holdsHidden, jsonSchemaOf, simplify, type JsonSchema, type Side } from './json-schema.js';
import { enumType, OBJECT_OPTIONS, objectType, type ObjectOptions } from './output-types.js';
import { t } from './scalars.js';
import {
  listOf,
  settingsOf,
  TypeRef,
  type AnyType,
  type Check,
  type InputType,
  type OutputType,
} from './type-ref.js';

type AnySchema = StandardSchema<unknown, unknown>;
type FieldName<S extends AnySchema> = keyof SchemaOutput<S> & string;
type Adjustments = DerivedOptions<string> & ObjectOptions & { readonly fields?: Lazy<object> | undefined };

const SCALARS = new Map<unknown, AnyType>([
  ['string', t.string],
  ['integer', t.int],
  ['number', t.float],
  ['boolean', t.boolean],
  ['date', t.dateTime],
  ['bigint', t.bigInt],
]);

/** An object type for what a valibot schema, a validator or any Standard JSON Schema gives. */
export function schemaType<S extends AnySchema>(
  name: string,
  schema: S,
  options: DerivedOptions<FieldName<NoInfer<S>>> &
    ObjectOptions & { readonly fields?: ExtraFields<SchemaOutput<NoInfer<S>>> | undefined } = {},
): OutputType<SchemaOutput<S>> {
  refuseUnknownOptions(`schemaType('${name}')`, options, [
    ...new Set([...DERIVED_OPTIONS, ...OBJECT_OPTIONS]),
  ]);
  return derive(name, schema, 'output', options) as OutputType<SchemaOutput<S>>;
}

/** An input for what the schema takes. The schema checks the argument, and the resolver gets what it gives. */
export function schemaInput<S extends AnySchema>(
  name: string,
  schema: S,
  options: DerivedOptions<FieldName<NoInfer<S>>> & { readonly fields?: Lazy<Inputs> | undefined } = {},
): InputType<SchemaOutput<S>> {
  refuseUnknownOptions(`schemaInput('${name}')`, options, DERIVED_OPTIONS);
  const { type, check: checkFields } = settingsOf(derive(name, schema, 'input', options), name);
  const check: Check = async (given, path, issues) => {
    const result = await schema['~standard'].validate(await checkFields!(given, path, issues));
    if (!result.issues) return result.value;
    for (const issue of result.issues) issues.push({ ...issue, path: [...path, ...(issue.path ?? [])] });
    return undefined;
  };
  return new TypeRef({ type, check });
}

function derive(rootName: string, schema: AnySchema, side: Side, adjustments: Adjustments): AnyType {
  const root = jsonSchemaOf(rootName, schema, side);
  /** By their properties as text, for the objects that are being derived: a recursive schema repeats them. */
  type Ancestors = ReadonlyMap<string, AnyType>;

  function objectOf(
    name: string,
    node: JsonSchema,
    ancestors: Ancestors,
    options: Adjustments = {},
  ): AnyType {
    const shape = JSON.stringify(node.properties);
    const ancestor = ancestors.get(shape);
    if (ancestor) return ancestor;
    const fields = (): Fields => {
      const line = new Map(ancestors).set(shape, type);
      const members = Object.entries(node.properties!).map(([key, property]) =>
        memberOf(name, key, property, node.required?.includes(key) ?? false, line),
      );
      return deriveFields(name, side, members, options);
    };
    const { description = node.description, interfaces, isTypeOf } = options;
    const type: AnyType =
      side === 'input'
        ? inputType(name, { description, fields: fields as () => Inputs })
        : objectType(name, { description, interfaces, isTypeOf, fields });
    return type;
  }

  function memberOf(
    owner: string,
    name: string,
    property: JsonSchema,
    isRequired: boolean,
    line: Ancestors,
  ): Member {
    const { node, allowsNull } = simplify(property, root);
    return {
      name,
      isHidden: node.hidden === true || (side === 'input' ? node.readOnly : node.writeOnly) === true,
      type() {
        let type = typeOf(nestedName(owner, name), node, line);
        if (allowsNull || !isRequired) type = type.nullable();
        if (node.description) type = type.describe(node.description);
        const reason = node.deprecationReason ?? (node.deprecated && 'No longer supported');
        // GraphQL forbids deprecating an input that must be given.
        return reason && (side === 'output' || allowsNull || !isRequired) ? type.deprecate(reason) : type;
      },
    };
  }

  function typeOf(name: string, node: JsonSchema, line: Ancestors): AnyType {
    const values = node.enum?.filter((value) => value !== null);
    if (values?.length && values.every((value) => typeof value === 'string')) return enumType(name, values);
    if (hasFields(node)) return objectOf(name, node, line);
    if (node.type === 'array' && node.items && !Array.isArray(node.items) && !('prefixItems' in node)) {
      const item = simplify(node.items, root);
      const type = typeOf(name, item.node, line);
      return listOf(item.allowsNull ? type.nullable() : type);
    }
    const scalar = SCALARS.get(node.native ?? node.type ?? typeof (values?.[0] ?? node.const));
    if (scalar) return scalar;
    if (side === 'input' || !holdsHidden(node, root)) return t.json;
    throw invalidSchema(
      `${name} would be sent as JSON, with the hidden fields inside it.`,
      'Give the field a type of your own in fields, or list it in hidden.',
    );
  }

  const { node } = simplify(root, root);
  if (!hasFields(node)) {
    throw invalidSchema(
      `The schema of ${rootName} is not an object with fields.`,
      'Give one such as v.object({ ... }).',
    );
  }
  checkNames(rootName, Object.keys(node.properties!), adjustments);
  return objectOf(rootName, node, new Map(), adjustments);
}

function hasFields({ properties = {} }: JsonSchema): boolean {
  return Object.keys(properties).length > 0;
}
