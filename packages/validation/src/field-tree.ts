import { TenonError } from '@tenonjs/contracts';
import { compileRules, type FieldRules } from './compile-rules.js';
import type { Declaration, Declarations } from './declarations.js';
import { getOwn } from './own-property.js';
import { keysOf, WILDCARD } from './paths.js';
import { isSchema } from './schema-step.js';
import type { Rule, ValidatorOptions } from './validator.js';

export interface Field {
  readonly key: string;
  /** From the top of the input down to this field. */
  readonly keys: readonly string[];
  readonly path: string;
  /** Undefined for a field that is only named on the way to others. */
  rules: FieldRules | undefined;
  readonly children: Field[];
  /** The field under `*`. Named children beside it have its rules too. */
  items: Field | undefined;
}

export function createField(keys: readonly string[]): Field {
  return {
    key: keys.at(-1) ?? '',
    keys: Object.freeze(keys),
    path: keys.join('.'),
    rules: undefined,
    children: [],
    items: undefined,
  };
}

/** Fields that share a parent share its node, so the input is walked once. */
export function buildFieldTree(declared: Declarations, options: ValidatorOptions): Field {
  const all = spreadWildcards(spreadElements(declared));
  const root = createField([]);
  for (const [name, declaration] of all) {
    let field = root;
    for (const key of keysOf(name)) field = childOf(field, key);
    field.rules = compileRules(name, declaration, all, options);
  }
  for (const field of fieldsOf(root)) {
    if (!field.rules?.declaration.rules.some(isSchema) || (!field.items && field.children.length === 0))
      continue;
    throw new TenonError(
      'E_RULE_INVALID',
      `The field "${field.path}" has both a schema and rules for what is inside it.`,
      {
        hint: 'Put those rules in the schema, for example with extend.',
      },
    );
  }
  return root;
}

export function fieldsOf(field: Field): Field[] {
  return [field, ...field.children.flatMap(fieldsOf), ...(field.items ? fieldsOf(field.items) : [])];
}

function childOf(parent: Field, key: string): Field {
  if (key === WILDCARD) return (parent.items ??= createField([...parent.keys, key]));
  const found = parent.children.find((field) => field.key === key);
  if (found) return found;
  const field = createField([...parent.keys, key]);
  parent.children.push(field);
  return field;
}

function merge(all: Map<string, Declaration>, name: string, { marker, rules }: Declaration): void {
  const old = all.get(name);
  all.set(name, { marker: old?.marker ?? marker, rules: [...new Set([...(old?.rules ?? []), ...rules])] });
}

/** `everyElement(schema)` becomes a wildcard, so that each item is filtered and has its own errors. */
function spreadElements(declared: Declarations): Map<string, Declaration> {
  const all = new Map(declared);
  for (const [name, { marker, rules }] of all) {
    const elements = rules.flatMap((rule) => (getOwn(rule, '~element') as Rule | undefined) ?? []);
    if (elements.length === 0) continue;
    all.set(name, { marker, rules: rules.map((rule) => (getOwn(rule, '~element') ? 'list' : rule)) });
    merge(all, `${name}.*`, { marker: '*', rules: elements });
  }
  return all;
}

/** With `rows.*.a` and `rows.0.b`, the first row gets both rules, and is walked once. */
function spreadWildcards(all: Map<string, Declaration>): Map<string, Declaration> {
  const partsOf = (name: string): string[] => name.split(/(?<!\\)\./);
  for (const [name] of all) {
    const parts = partsOf(name);
    for (const other of parts.includes(WILDCARD) ? Array.from(all.keys(), partsOf) : []) {
      const depth = parts.findIndex((part, index) => part !== other[index]);
      const named = other[depth];
      if (parts[depth] === WILDCARD && named)
        merge(all, parts.with(depth, named).join('.'), all.get(name) as Declaration);
    }
  }
  return all;
}
