import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import DataLoader from 'dataloader';
import type { GraphQLContext } from '../context.js';
import { invalidOption } from '../errors.js';
import { checkCount } from '../server/limits.js';

export interface Loader<Key, Value> {
  /** Keys that are asked for together go into one batch. Each is loaded once for each context. */
  load(context: GraphQLContext, key: Key): Promise<Value>;
  /** Forgets what was loaded in this context, as a mutation should after a write. */
  clear(context: GraphQLContext): void;
}

interface LoaderOptions<Key> {
  /** The most keys in one batch. 1000 by default. */
  readonly batchSize?: number | undefined;
  /** What makes two keys the same, for keys that are objects. */
  readonly cacheKey?: ((key: Key) => unknown) | undefined;
}

type Batch<Key, Result> = (keys: Key[], context: GraphQLContext) => Result | PromiseLike<Result>;

/** A context lasts for one operation or one event, and its loaders go with it. */
const loadersByContext = new WeakMap<object, Map<object, unknown>>();

/** `batch` gives a value for each key in the same order, or a Map, where a missing key is undefined. */
export function defineLoader<Key, Value>(
  batch: Batch<Key, ReadonlyMap<Key, Value>>,
  options?: LoaderOptions<Key>,
): Loader<Key, Value | undefined>;
export function defineLoader<Key, Value>(
  batch: Batch<Key, readonly (Value | Error)[]>,
  options?: LoaderOptions<Key>,
): Loader<Key, Value>;
export function defineLoader<Key>(
  batch: Batch<Key, ReadonlyMap<Key, unknown> | readonly unknown[]>,
  options: LoaderOptions<Key> = {},
): Loader<Key, unknown> {
  refuseUnknownOptions('defineLoader()', options, ['batchSize', 'cacheKey']);
  if (typeof batch !== 'function') throw invalidOption("A loader's batch", batch, 'a function');
  const maxBatchSize = checkCount('batchSize', options.batchSize ?? 1000);

  const create = (context: GraphQLContext): DataLoader<Key, unknown, unknown> =>
    new DataLoader(
      async (keys) => {
        const found = await batch([...keys], context);
        return found && 'get' in found ? keys.map((key) => found.get(key)) : found;
      },
      { maxBatchSize, cacheKeyFn: options.cacheKey },
    );
  const loader: Loader<Key, unknown> = {
    load(context, key) {
      if (Object(context) !== context) {
        throw invalidOption(
          'The first argument of load()',
          context,
          "the resolver's context, and then the key",
        );
      }
      let loaders = loadersByContext.get(context);
      if (!loaders) loadersByContext.set(context, (loaders = new Map()));
      if (!loaders.has(loader)) loaders.set(loader, create(context));
      return (loaders.get(loader) as DataLoader<Key, unknown, unknown>).load(key);
    },
    clear: (context) => void loadersByContext.get(context)?.delete(loader),
  };
  return loader;
}

export function clearLoaders(context: object): void {
  loadersByContext.delete(context);
}
