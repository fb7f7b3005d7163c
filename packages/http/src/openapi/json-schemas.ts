import { importPeer } from '@tenonjs/contracts/support';
import type { Schema } from '../routing/route-spec.js';

export type JsonSchema = Record<string, unknown>;
type Side = 'input' | 'output';
type Convert = (schema: Schema) => JsonSchema;
type Describing = Record<
  Side,
  (options: { target: string; libraryOptions: { convert: Convert } }) => JsonSchema
>;

/** Turns Standard Schemas into JSON Schema, and collects what they refer to for a document's `components`. */
export class JsonSchemas {
  readonly components: Record<string, JsonSchema> = {};

  /** `name` is used for the parts that the schema refers to, if it has any. */
  async describe(schema: Schema, side: Side, name: string): Promise<JsonSchema> {
    const { $schema: _, $defs = {}, ...root } = await toJsonSchema(schema, side);
    const targets = new Map<string, string>();
    const link = (reference: string): string => {
      const known = targets.get(reference);
      if (known) return known;
      const part = reference === '#' ? '' : reference.slice('#/$defs/'.length);
      const key = this.#freeName(part ? `${name}.${part}` : name);
      targets.set(reference, `#/components/schemas/${key}`);
      // Reserved first, since it may refer to itself.
      this.components[key] = {};
      this.components[key] = relink(part ? (($defs as JsonSchema)[part] ?? {}) : root, link) as JsonSchema;
      return link(reference);
    };
    return relink(root, link) as JsonSchema;
  }

  #freeName(wanted: string): string {
    const plain = wanted.replace(/[^\w.-]+/g, '_');
    let name = plain;
    for (let count = 2; name in this.components; count++) name = `${plain}${count}`;
    return name;
  }
}

/** A library that cannot describe its schemas gives `{}`, which admits anything. */
async function toJsonSchema(schema: Schema, side: Side): Promise<JsonSchema> {
  const describe = (convert: Convert): JsonSchema => {
    const own = (schema['~standard'] as { jsonSchema?: Describing }).jsonSchema;
    return own ? own[side]({ target: 'draft-2020-12', libraryOptions: { convert } }) : convert(schema);
  };
  const isValibot = (inner: Schema): boolean => inner['~standard'].vendor === 'valibot';
  let needsValibot = false;
  const described = describe((inner) => {
    needsValibot ||= isValibot(inner);
    return {};
  });
  if (!needsValibot) return described;
  const valibot = await importPeer('@valibot/to-json-schema', () => import('@valibot/to-json-schema'));
  const options = { errorMode: 'ignore', typeMode: side, target: 'draft-2020-12' } as const;
  return describe((inner) =>
    isValibot(inner) ? (valibot.toJsonSchema(inner as never, options) as JsonSchema) : {},
  );
}

/** Inside a document, `#` is the document and no longer the schema. */
function relink(value: unknown, link: (reference: string) => string): unknown {
  if (Array.isArray(value)) return value.map((item) => relink(item, link));
  if (typeof value !== 'object' || value === null || 'toJSON' in value) return value;
  const isLocal = (key: string, inner: unknown): inner is string =>
    key === '$ref' && typeof inner === 'string' && /^#(?:$|\/\$defs\/)/.test(inner);
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [
      key,
      isLocal(key, inner) ? link(inner) : relink(inner, link),
    ]),
  );
}
