import {
  TenonError,
  toMilliseconds,
  type ConfigRepository,
  type ConfigShape,
  type Duration,
} from '@tenonjs/contracts';
import { toBoolean, toInteger, toList, toNumber, type Conversion } from './conversions.js';
import { childOf, copyValue, isTree, mergeTrees, valueAt, type Tree } from './tree.js';

const toText: Conversion<string> = { expected: 'text', parse: (text) => text };

const toDuration: Conversion<number> = {
  expected: "a duration: seconds, or text such as '500ms' or '10m'",
  parse(text) {
    try {
      return toMilliseconds(text);
    } catch {
      // Its own error quotes the value.
      return undefined;
    }
  },
};

/** A write replaces the objects on its path, so a section that was read earlier never changes. */
class Repository {
  #values: Tree = {};

  get(path: string, fallback?: unknown): unknown {
    const value = valueAt(this.#values, path);
    return fallback === undefined ? value : (value ?? fallback);
  }

  set(path: string, value: unknown): void {
    const keys = path.split('.');
    if (keys.includes('')) {
      throw new TenonError('E_CONFIG_PATH_INVALID', `The config path "${path}" has an empty part.`, {
        hint: 'Join keys with single dots, as in app.name.',
      });
    }
    this.#values = withValue(this.#values, keys, 0, copyValue(value, keys));
  }

  has(path: string): boolean {
    return valueAt(this.#values, path) != null;
  }

  all(): Tree {
    return this.#values;
  }

  merge(values: unknown): void {
    if (!isTree(values)) {
      throw new TenonError('E_CONFIG_INVALID', 'Config values must be given as a plain object.', {
        hint: "Give sections by name, as in { app: { name: 'Shop' } }.",
      });
    }
    this.#values = mergeTrees(this.#values, copyValue(values) as Tree);
  }

  string(path: string, fallback?: string): string {
    return this.#convert(path, toText, fallback);
  }

  int(path: string, fallback?: number): number {
    return this.#convert(path, toInteger, fallback);
  }

  number(path: string, fallback?: number): number {
    const value = this.get(path);
    return typeof value === 'number' && !Number.isNaN(value)
      ? value
      : this.#convert(path, toNumber, fallback);
  }

  bool(path: string, fallback?: boolean): boolean {
    return this.#convert(path, toBoolean, fallback);
  }

  list(path: string, fallback?: string[]): string[] {
    const value = this.get(path);
    if (!Array.isArray(value)) return this.#convert(path, toList, fallback);
    return value.map((_, index) => this.string(`${path}.${index}`));
  }

  milliseconds(path: string, fallback?: Duration): number {
    return this.#convert(path, toDuration, fallback === undefined ? undefined : toMilliseconds(fallback));
  }

  #convert<T>(path: string, conversion: Conversion<T>, fallback: T | undefined): T {
    const value = this.get(path);
    const converted = isScalar(value) ? conversion.parse(String(value)) : undefined;
    if (converted !== undefined) return converted;
    if (value != null && value !== '') {
      throw new TenonError('E_CONFIG_INVALID', `The config value ${path} must be ${conversion.expected}.`, {
        hint: 'Correct it in its config file, or in the environment variable that it comes from.',
      });
    }
    if (fallback !== undefined) return fallback;
    throw new TenonError('E_CONFIG_MISSING', `The config value ${path} is not set.`, {
      hint: 'Set it in its config file, or pass a fallback.',
    });
  }
}

function isScalar(value: unknown): value is string | number | boolean | bigint {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value);
}

function withValue(tree: Tree, keys: readonly string[], depth: number, value: unknown): Tree {
  const key = keys[depth] as string;
  const copy = { ...tree };
  if (depth < keys.length - 1) {
    const child = childOf(tree, key) ?? {};
    if (!isTree(child)) {
      const parent = keys.slice(0, depth + 1).join('.');
      throw new TenonError(
        'E_CONFIG_PATH_INVALID',
        `Cannot set ${keys.join('.')}: ${parent} is not a section.`,
        {
          hint: `Set ${parent} as a whole.`,
        },
      );
    }
    copy[key] = withValue(child, keys, depth + 1, value);
  } else if (value === undefined) delete copy[key];
  else copy[key] = value;
  return copy;
}

/** Holds a copy of `values`. Paths are typed from `Shape`, which is inferred unless it is given. */
export function createConfig<Shape extends object = ConfigShape>(values?: Shape): ConfigRepository<Shape> {
  const repository = new Repository();
  if (values !== undefined) repository.merge(values);
  return repository as unknown as ConfigRepository<Shape>;
}
