import { TenonError } from '@tenonjs/contracts';

export type Tree = Record<string, unknown>;

export const MAX_DEPTH = 64;

/** Also true for an object literal from another realm, such as a test runner's sandbox. */
export function isTree(value: unknown): value is Tree {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What every object inherits, such as `constructor`, is not config. */
export function childOf(parent: unknown, key: string): unknown {
  if (typeof parent !== 'object' || parent === null) return undefined;
  if (Array.isArray(parent) && !/^\d+$/.test(key)) return undefined;
  return Object.hasOwn(parent, key) || !(key in Object.prototype) ? (parent as Tree)[key] : undefined;
}

export function valueAt(tree: unknown, path: string): unknown {
  return path.split('.').reduce(childOf, tree);
}

/** Copies plain objects and arrays, leaving out keys that are `undefined`. Other objects are shared. */
export function copyValue(value: unknown, path: readonly string[] = []): unknown {
  refuseUnsafePath(path);
  if (Array.isArray(value)) return Array.from(value, (item, index) => copyValue(item, [...path, `${index}`]));
  if (!isTree(value)) return value;
  const copy: Tree = {};
  for (const [key, child] of Object.entries(value)) {
    if (child !== undefined) copy[key] = copyValue(child, [...path, key]);
  }
  return copy;
}

/** Changes neither tree. `over` must have been through `copyValue`. */
export function mergeTrees(base: Tree, over: Tree): Tree {
  const merged = { ...base };
  for (const [key, value] of Object.entries(over)) {
    const below = childOf(base, key);
    merged[key] = isTree(value) && isTree(below) ? mergeTrees(below, value) : value;
  }
  return merged;
}

/** Every value that holds no others, with its keys. An empty object or array counts as one. */
export function* leavesOf(value: unknown, path: readonly string[] = []): Generator<[string[], unknown]> {
  const children = isTree(value) || Array.isArray(value) ? Object.entries(value) : [];
  if (children.length === 0) yield [[...path], value];
  for (const [key, child] of children) yield* leavesOf(child, [...path, key]);
}

function refuseUnsafePath(path: readonly string[]): void {
  if (path.length > MAX_DEPTH) {
    const start = path.slice(0, 4).join('.');
    throw new TenonError('E_CONFIG_TOO_DEEP', `The config at ${start} nests over ${MAX_DEPTH} levels deep.`, {
      hint: 'Look for a value that contains itself.',
    });
  }
  if (path.includes('__proto__')) {
    throw new TenonError('E_CONFIG_PATH_INVALID', `The config path ${path.join('.')} holds __proto__.`, {
      hint: 'Use another key: code that copies this one would change a prototype.',
    });
  }
}
