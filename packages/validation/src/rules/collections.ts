import { getOwn } from '../own-property.js';
import { keysOf, remember, valuesAt, WILDCARD } from '../paths.js';
import { isFile, isRecord, itemsOf, looseKeyOf, textOf } from '../values.js';
import { flagsOf, listParameters, noParameters, oneParameter } from './parameters.js';
import { checkThat, type RuleDefinition } from './rule.js';

function withList(
  words: string,
  example: string,
  test: (value: object, listed: string[]) => boolean,
): RuleDefinition {
  return {
    build(use) {
      const listed = listParameters(use, example);
      return checkThat(
        use,
        `${words}: ${listed.join(', ')}`,
        (value) => (Array.isArray(value) || isRecord(value)) && test(value, listed),
      );
    },
  };
}

function holds(collection: object): (item: string) => boolean {
  const items = new Set(Object.values(collection).map(looseKeyOf));
  return (item) => items.has(looseKeyOf(item));
}

const hasKey =
  (collection: object) =>
  (key: string): boolean =>
    getOwn(collection, key) !== undefined;

const distinct: RuleDefinition = {
  build(use) {
    const flags = flagsOf(use, ['strict', 'ignore_case']);
    const { keys } = use.field;
    if (!keys.includes(WILDCARD))
      use.refuse('needs a wildcard', "Put it on the items: 'tags.*': 'distinct'.");
    const identify = (value: unknown): unknown => {
      if (typeof value === 'object' && value !== null) return contentOf(value);
      if (flags.includes('ignore_case')) return textOf(value)?.toLowerCase();
      return flags.includes('strict') ? value : looseKeyOf(value);
    };
    return checkThat(use, 'has a duplicate', (value, position) => {
      const counts = remember(position, identify, () => {
        const found = new Map<unknown, number>();
        for (const id of valuesAt(keys, position.input).map(identify))
          found.set(id, (found.get(id) ?? 0) + 1);
        return found;
      });
      return (counts.get(identify(value)) ?? 0) < 2;
    });
  },
};

/** Equal for equal content, whatever the order of keys. What JSON cannot write is equal only to itself. */
function contentOf(value: object): unknown {
  if (isFile(value)) return value;
  try {
    return `\0${JSON.stringify(value, (_, item: unknown) =>
      isRecord(item)
        ? Object.fromEntries(Object.entries(item).toSorted(([a], [b]) => (a < b ? -1 : 1)))
        : item,
    )}`;
  } catch {
    return value;
  }
}

export const COLLECTION_RULES = {
  array: {
    output: 'kept',
    build(use) {
      if (use.parameters === undefined)
        return checkThat(
          use,
          'must be a list or an object',
          (value) => Array.isArray(value) || isRecord(value),
        );
      const onlyKeys = withList('may have only the keys', 'array:name,email', (value, listed) =>
        Object.keys(value).every((key) => listed.includes(key)),
      );
      return onlyKeys.build(use);
    },
  },
  list: {
    output: 'kept',
    build(use) {
      noParameters(use);
      return checkThat(use, 'must be a list', Array.isArray);
    },
  },
  contains: withList('must contain', 'contains:a,b', (value, listed) => listed.every(holds(value))),
  doesnt_contain: withList(
    'must not contain',
    'doesnt_contain:a,b',
    (value, listed) => !listed.some(holds(value)),
  ),
  required_array_keys: withList('must have the keys', 'required_array_keys:a,b', (value, listed) =>
    listed.every(hasKey(value)),
  ),
  in_array_keys: withList('must have one of the keys', 'in_array_keys:a,b', (value, listed) =>
    listed.some(hasKey(value)),
  ),
  distinct,
  in_array: {
    build(use) {
      const name = oneParameter(use, 'in_array:colors.*');
      const keys = keysOf(name);
      return checkThat(use, `must be in ${use.labelOf(name.replace(/\.\*$/, ''))}`, (value, position) => {
        const allowed = remember(
          position,
          keys,
          () =>
            new Set(
              valuesAt(keys, position.input)
                .flatMap((item) => itemsOf(item) ?? [item])
                .map(looseKeyOf),
            ),
        );
        const key = looseKeyOf(value);
        return key !== undefined && allowed.has(key);
      });
    },
  },
} satisfies Record<string, RuleDefinition>;
