import { TenonError } from '@tenonjs/contracts';
import { declare, listRules, type Declarations } from './declarations.js';
import { buildFieldTree, type Field } from './field-tree.js';
import { getOwn } from './own-property.js';
import type { Key } from './paths.js';
import type { Rule, Rules, ValidationIssue } from './validator.js';
import { needsAsync, Walk } from './walk.js';

type AnyClass = abstract new (...args: never[]) => unknown;

export interface ConstraintViolation extends ValidationIssue {
  /** The object that was validated, and the one inside it whose class has the constraint. */
  readonly root: object;
  readonly owner: object;
  readonly property: string;
}

export interface ClassDescriptor {
  readonly type: AnyClass;
  /** Inherited constraints come first. */
  readonly properties: ReadonlyArray<{ readonly name: string; readonly constraints: readonly Rule[] }>;
}

interface Visit {
  readonly value: object;
  readonly key: Key | undefined;
  readonly parent: Visit | undefined;
}

// Compilers give decorators a metadata object only when this symbol exists.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));
const decorated = new WeakMap<object, Map<string, Rule[]>>();
const trees = new WeakMap<object, Field>();

/** Constrains a public field, accessor or getter. */
export function Ensure(...rules: Rule[]): (
  target: unknown,
  context: {
    kind: 'field' | 'accessor' | 'getter';
    name: string | symbol;
    static: boolean;
    private: boolean;
    metadata: object | undefined;
  },
) => void {
  return (_, context) => {
    const { name, metadata } = Object(context) as Partial<typeof context>;
    if (typeof name !== 'string' || !metadata || context.static || context.private) {
      throw new TenonError(
        'E_FIELD_INVALID',
        '@Ensure needs a public instance member, and standard decorators.',
        {
          hint: 'Turn experimentalDecorators off, or use a static "constraints" map.',
        },
      );
    }
    const members = decorated.get(metadata) ?? new Map<string, Rule[]>();
    // A member's decorators are applied from the last to the first.
    members.set(name, [...rules.flatMap((rule) => listRules(name, rule)), ...(members.get(name) ?? [])]);
    decorated.set(metadata, members);
  };
}

function declarationsOf(type: unknown): Declarations {
  if (typeof type !== 'function') return new Map();
  let all = declare(
    (Object.getOwnPropertyDescriptor(type, 'constraints') ? Reflect.get(type, 'constraints') : {}) as Rules,
    declarationsOf(Object.getPrototypeOf(type)),
  );
  const metadata = Object.getOwnPropertyDescriptor(type, METADATA)?.value as object;
  for (const [name, rules] of decorated.get(metadata) ?? []) all = declare({ [name]: rules }, all);
  return all;
}

export function describeConstraints(type: AnyClass): ClassDescriptor {
  const properties = Array.from(declarationsOf(type), ([name, { marker, rules }]) => ({
    name,
    constraints: [...(marker === '*' ? ['required'] : marker === '!' ? ['missing'] : []), ...rules],
  }));
  return { type, properties };
}

/** The violations of an object's constraints, and of those of every object that it holds. */
export function validateObject(root: object): ConstraintViolation[] {
  return [...walksOf(root)].flatMap(([visit, walk]) => {
    if (walk.pending) throw needsAsync(walk.pending[0]?.keys.join('.') ?? '');
    return violationsOf(root, visit, walk);
  });
}

export async function validateObjectAsync(root: object): Promise<ConstraintViolation[]> {
  const found: ConstraintViolation[][] = [];
  for (const [visit, walk] of walksOf(root)) found.push(violationsOf(root, visit, await walk.settle()));
  return found.flat();
}

/** Each object is visited once, without recursion, so cycles and any depth are safe. */
function* walksOf(root: object): Generator<[Visit, Walk]> {
  if (typeof root !== 'object' || root === null) {
    throw new TenonError('E_OPTION_INVALID', 'Only an object has constraints.', {
      hint: 'Pass an instance of a class.',
    });
  }
  const queue: Visit[] = [{ value: root, key: undefined, parent: undefined }];
  const seen = new Set<unknown>([root]);
  for (const visit of queue) {
    const tree = treeOf(visit.value);
    // Getters are on the prototype, where a walk does not look.
    const members =
      tree?.children.map(({ key }): [Key, unknown] => [key, Reflect.get(visit.value, key)]) ?? [];
    const entries = [...entriesOf(visit.value), ...members];
    if (tree && members.length > 0) yield [visit, new Walk(tree, Object.fromEntries(entries), true)];
    for (const [key, value] of entries) {
      if (typeof value !== 'object' || value === null || seen.has(value) || ArrayBuffer.isView(value))
        continue;
      seen.add(value);
      queue.push({ value, key, parent: visit });
    }
  }
}

function treeOf(value: object): Field | undefined {
  const type = getOwn(Object.getPrototypeOf(value), 'constructor');
  if (typeof type !== 'function') return undefined;
  if (!trees.has(type)) trees.set(type, buildFieldTree(declarationsOf(type), {}));
  return trees.get(type);
}

function entriesOf(value: object): [Key, unknown][] {
  if (value instanceof Map) return Array.from(value, ([key, item]) => [String(key), item]);
  return Object.entries(value instanceof Set ? [...value] : value);
}

function violationsOf(root: object, visit: Visit, { failures }: Walk): ConstraintViolation[] {
  if (failures.length === 0) return [];
  const above: Key[] = [];
  for (let at: Visit | undefined = visit; at?.key !== undefined; at = at.parent) above.push(at.key);
  above.reverse();
  return failures.map(({ keys, rule, message }) => ({
    path: [...above, ...keys].join('.'),
    rule,
    message,
    root,
    owner: visit.value,
    property: String(keys[0]),
  }));
}
