import type { StandardSchema } from '@tenonjs/contracts';
import { parametersOf } from './compile-rules.js';
import type { Declaration } from './declarations.js';
import type { Field } from './field-tree.js';
import { getOwn } from './own-property.js';
import { compilePhpPattern } from './rules/php-pattern.js';
import { splitList } from './rules/parameters.js';
import { RULES } from './rules/catalogue.js';
import { FILE_RULES } from './rules/files.js';
import type { RuleDefinition } from './rules/rule.js';
import { isSchema } from './schema-step.js';
import { isMatcher } from './step.js';
import type { JsonSchema, JsonSchemaOptions, Validator } from './validator.js';
import { numberOf } from './values.js';

export interface Description extends JsonSchemaOptions {
  readonly side: 'input' | 'output';
  readonly target: string;
  readonly defaults: Readonly<Record<string, unknown>> | undefined;
}

const FILE_RULE_NAMES = Object.keys(FILE_RULES);
const forFiles = (text: string): Record<string, string> =>
  Object.fromEntries(FILE_RULE_NAMES.map((rule) => [rule, text]));

const TYPES = Object.entries({
  string: 'string',
  integer: 'integer',
  numeric: 'number',
  boolean: 'boolean',
  accepted: 'boolean',
  declined: 'boolean',
  list: 'array',
  ...forFiles('string'),
});
const FORMATS = Object.entries({
  email: 'email',
  url: 'uri',
  uuid: 'uuid',
  ipv4: 'ipv4',
  ipv6: 'ipv6',
  active_url: 'uri',
  ...forFiles('binary'),
});
const BOUNDS: Readonly<Record<string, readonly [string, string]>> = {
  string: ['minLength', 'maxLength'],
  integer: ['minimum', 'maximum'],
  number: ['minimum', 'maximum'],
  array: ['minItems', 'maxItems'],
  object: ['minProperties', 'maxProperties'],
};
const LIMITS = Object.entries({
  gt: 'exclusiveMinimum',
  gte: 'minimum',
  lt: 'exclusiveMaximum',
  lte: 'maximum',
  multiple_of: 'multipleOf',
});
const NO_RULES: Declaration = { marker: undefined, rules: [] };

/** Describes each value in its converted form. A rule that JSON Schema cannot state is left out. */
export function describeField(field: Field, how: Description): JsonSchema {
  const declaration = field.rules?.declaration ?? NO_RULES;
  const get = (rule: string): string | undefined => parametersOf(declaration, rule);
  const schema: JsonSchema = {};
  const type = typeOf(field, declaration);
  if (type) schema.type = type;
  if (field.items) schema.items = describeField(field.items, how);
  else if (field.children.length > 0 || (field.keys.length === 0 && !field.rules)) {
    const shown = field.children.filter((child) => !isAbsent(child, how));
    const required = shown.filter((child) => isRequired(child, how)).map(({ key }) => key);
    schema.type = 'object';
    schema.properties = Object.fromEntries(shown.map((child) => [child.key, describeField(child, how)]));
    if (required.length > 0) schema.required = required;
  }
  addKeywords(schema, get);
  for (const rule of declaration.rules) {
    const more = isSchema(rule) ? describeSchema(rule, how) : isMatcher(rule) ? { ...rule.jsonSchema } : {};
    const clashes = Object.keys(more).some((key) => key in schema && schema[key] !== more[key]);
    if (clashes) schema.allOf = [...((schema.allOf as unknown[] | undefined) ?? []), more];
    else Object.assign(schema, more);
  }
  const fallback = getOwn(how.defaults, field.path);
  if (fallback !== undefined && typeof fallback !== 'function') schema.default = fallback;
  if (!field.rules?.isNullable || isDemanded(field)) return schema;
  return { anyOf: [schema, { type: 'null' }] };
}

function typeOf(field: Field, declaration: Declaration): string | string[] | undefined {
  const has = (rule: string): boolean => parametersOf(declaration, rule) !== undefined;
  if (field.items) return 'array';
  const named = TYPES.find(([rule]) => has(rule))?.[1];
  if (named) return named;
  if (has('array')) return ['array', 'object'];
  return Object.entries<RuleDefinition>(RULES).some(([rule, { output }]) => output === 'text' && has(rule))
    ? 'string'
    : undefined;
}

function addKeywords(schema: JsonSchema, get: (rule: string) => string | undefined): void {
  const isNumber = schema.type === 'integer' || schema.type === 'number';
  const format =
    get('date_format') === 'Y-m-d' ? 'date' : FORMATS.find(([rule]) => get(rule) !== undefined)?.[1];
  if (format) schema.format = format;
  // There the bounds count kilobytes or a value, which JSON Schema cannot say of a string.
  const isMeasured =
    isNumber ||
    [...FILE_RULE_NAMES, 'decimal', 'numeric', 'integer'].every((rule) => get(rule) === undefined);
  const range = (get('between') ?? get('size'))?.split(',');
  const bounds = [get('min') ?? range?.[0], get('max') ?? range?.at(-1)].map(numberOf);
  for (const type of isMeasured ? [schema.type].flat() : []) {
    BOUNDS[type as string]?.forEach((keyword, index) => {
      if (bounds[index] !== undefined) schema[keyword] = bounds[index];
    });
  }
  for (const [rule, keyword] of isNumber ? LIMITS : []) {
    const limit = numberOf(get(rule));
    if (limit !== undefined) schema[keyword] = limit;
  }
  const choices = get('in');
  if (choices && (isNumber || schema.type === 'string'))
    schema.enum = splitList(choices).map((choice) => (isNumber ? Number(choice) : choice));
  const parameters = get('regex');
  const pattern =
    parameters &&
    compilePhpPattern({
      parameters,
      refuse: (reason) => {
        throw new TypeError(reason);
      },
    });
  if (pattern && /^u?$/.test(pattern.flags)) schema.pattern = pattern.source;
}

function describeSchema(schema: StandardSchema, { side, target, convert }: Description): JsonSchema {
  const own = (schema['~standard'] as Partial<Validator<unknown>['~standard']>).jsonSchema;
  const described: JsonSchema = {
    ...(own ? own[side]({ target, libraryOptions: { convert } }) : convert?.(schema as never)),
  };
  delete described.$schema;
  return described;
}

function isAbsent({ rules }: Field, { side }: Description): boolean {
  const has = (rule: string): boolean => parametersOf(rules?.declaration, rule) !== undefined;
  return (
    rules?.declaration.marker === '!' ||
    has('missing') ||
    has('prohibited') ||
    (side === 'output' && has('exclude'))
  );
}

function isDemanded({ rules }: Field): boolean {
  return (
    rules?.checks.some(({ rule }) => ['required', 'present', 'accepted', 'declined'].includes(rule)) ?? false
  );
}

function isRequired(field: Field, how: Description): boolean {
  if (
    field.rules?.checks.some(
      ({ rule, excludes }) => excludes && (how.side === 'output' || rule !== 'exclude'),
    )
  )
    return false;
  if (getOwn(how.defaults, field.path) !== undefined) return how.side === 'output';
  return (
    (isDemanded(field) && !field.rules?.isSometimes) || field.children.some((child) => isRequired(child, how))
  );
}
