import type { StandardSchema } from '@tenonjs/contracts';
import { toJsonSchema } from '@valibot/to-json-schema';
import { invalidSchema } from '../errors.js';

export type Side = 'input' | 'output';

/** The keywords that say something about a GraphQL type. The last three are not standard. */
export interface JsonSchema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly items?: JsonSchema;
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  readonly title?: string;
  readonly description?: string;
  readonly deprecated?: boolean;
  readonly readOnly?: boolean;
  readonly writeOnly?: boolean;
  readonly deprecationReason?: string;
  readonly hidden?: boolean;
  /** A valibot type that JSON does not have. */
  readonly native?: 'date' | 'bigint';
}

type Converter = Partial<Record<Side, (options: object) => JsonSchema>>;

export function jsonSchemaOf(
  owner: string,
  schema: StandardSchema<unknown, unknown>,
  side: Side,
): JsonSchema {
  const convert = (inner: StandardSchema<unknown, unknown>): JsonSchema | undefined =>
    inner?.['~standard']?.vendor === 'valibot' ? fromValibot(inner, side) : undefined;
  const own = (schema?.['~standard'] as { jsonSchema?: Converter } | undefined)?.jsonSchema?.[side];
  const described = own ? own({ target: 'draft-2020-12', libraryOptions: { convert } }) : convert(schema);
  if (described) return described;
  throw invalidSchema(
    `The schema of ${owner} cannot describe itself.`,
    'Give a valibot schema, a validator of @tenonjs/validation, or any Standard JSON Schema.',
  );
}

function fromValibot(schema: unknown, typeMode: Side): JsonSchema {
  return toJsonSchema(schema as never, {
    typeMode,
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema: { type }, jsonSchema }) =>
      type === 'date' || type === 'bigint' ? ({ ...jsonSchema, native: type } as object) : undefined,
  }) as JsonSchema;
}

export interface Simplified {
  /** With references followed, `allOf` merged, and null taken out. */
  readonly node: JsonSchema;
  readonly allowsNull: boolean;
}

export function simplify(given: JsonSchema, root: JsonSchema): Simplified {
  const { $ref, allOf, anyOf, oneOf, ...own } = given;
  const options = anyOf ?? oneOf ?? [];
  const others = options.filter((option) => option.type !== 'null');
  const parts = [
    ...($ref ? [follow($ref, root)] : []),
    ...(allOf ?? []),
    ...(others.length === 1 ? others : []),
  ];
  let node: JsonSchema = own;
  let allowsNull = others.length < options.length;
  for (const part of parts.map((each) => simplify(each, root))) {
    node = merge(part.node, node);
    allowsNull ||= part.allowsNull;
  }
  if (others.length > 1) {
    const values = others.flatMap((option) => option.enum ?? [option.const]);
    node = { ...node, ...(values.includes(undefined) ? { anyOf: others } : { enum: values }) };
  }
  const types = [node.type ?? []].flat().filter((type) => type !== 'null');
  allowsNull ||= [node.type].flat().includes('null') || (node.enum?.includes(null) ?? false);
  return { node: types.length === 1 ? { ...node, type: types[0]! } : node, allowsNull };
}

function merge(base: JsonSchema, over: JsonSchema): JsonSchema {
  if (!base.properties || !over.properties) return { ...base, ...over };
  const properties = { ...base.properties, ...over.properties };
  return { ...base, ...over, properties, required: [...(base.required ?? []), ...(over.required ?? [])] };
}

function follow(reference: string, root: JsonSchema): JsonSchema {
  let found: unknown = reference.startsWith('#') ? root : undefined;
  for (const step of reference.split('/').slice(1)) {
    found = (found as Record<string, unknown> | undefined)?.[
      step.replaceAll('~1', '/').replaceAll('~0', '~')
    ];
  }
  return found ?? {};
}

/** Whether anything below the node is marked as not for a client's eyes. */
export function holdsHidden(node: unknown, root: JsonSchema, seen = new Set<unknown>()): boolean {
  if (typeof node !== 'object' || node === null || seen.has(node)) return false;
  seen.add(node);
  const { hidden, writeOnly, $ref } = node as JsonSchema;
  const below = [...Object.values(node), typeof $ref === 'string' && follow($ref, root)];
  return hidden === true || writeOnly === true || below.some((inner) => holdsHidden(inner, root, seen));
}
