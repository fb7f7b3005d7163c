import { types } from 'node:util';
import { isClass } from '@tenonjs/contracts/support';
import { misuse, show } from '../failure.js';
import { hasText, isEqual, isIterable, isMatcher, isPlainObject, isPrimitive, itemsOf } from './kinds.js';
import { leftUnpaired } from './pairing.js';

const DEEPEST = 1000;

/** Both parts are worked out only for the difference that is reported. */
export interface Difference {
  /** The steps down to it, innermost first. */
  readonly path: (() => string)[];
  readonly reason: () => string;
}

export interface ComparisonRules {
  /** Gives why the value does not meet the condition, or undefined if it does. */
  readonly tryCondition: (condition: Function, actual: unknown) => string | undefined;
  /** Lets an object have more keys or be an instance, and a pattern match text. */
  readonly isSubset: boolean;
}

type Outcome = Difference | undefined;
type Fields = Record<PropertyKey, unknown>;
type Entry = readonly [unknown, unknown];

/** One deep comparison of a value with what is expected of it. */
export class Comparison {
  readonly #rules: ComparisonRules;
  readonly #openActual = new Set<unknown>();
  readonly #openExpected = new Set<unknown>();

  constructor(rules: ComparisonRules) {
    this.#rules = rules;
  }

  compare(actual: unknown, expected: unknown): Outcome {
    if (isMatcher(expected)) {
      return expected.matches(actual) ? undefined : unlike(actual, () => expected.description);
    }
    if (typeof expected === 'function' && actual !== expected && !isClass(expected)) {
      const reason = this.#rules.tryCondition(expected, actual);
      return reason === undefined ? undefined : differs(() => reason);
    }
    if (this.#rules.isSubset && typeof actual === 'string' && types.isRegExp(expected)) {
      return hasText(actual, expected) ? undefined : unlike(actual, () => `like ${show(expected)}`);
    }
    if (!isIterable(expected) && !isPlainObject(expected)) {
      if (isEqual(actual, expected)) return undefined;
      return unlike(actual, () => (show(actual) === show(expected) ? 'that very instance' : show(expected)));
    }
    this.#enter(actual, expected);
    const outcome = this.#collections(actual, expected);
    this.#openActual.delete(actual);
    this.#openExpected.delete(expected);
    return outcome;
  }

  #enter(actual: unknown, expected: object): void {
    if (this.#openActual.has(actual) || this.#openExpected.has(expected)) {
      const side = this.#openExpected.has(expected) ? 'expected' : 'actual';
      const hint = 'Compare its parts, or put a condition where it leads back to itself.';
      throw misuse('E_COLLECTION_RECURSIVE', `The ${side} collection contains itself.`, hint);
    }
    if (this.#openExpected.size >= DEEPEST) {
      throw misuse('E_COLLECTION_TOO_DEEP', `Collections nest deeper than ${DEEPEST}.`, 'Compare its parts.');
    }
    this.#openActual.add(actual);
    this.#openExpected.add(expected);
  }

  #collections(actual: unknown, expected: Iterable<unknown> | Fields): Outcome {
    if (types.isSet(expected)) {
      return types.isSet(actual) ? this.#sets(actual, expected) : unlike(actual, () => 'a Set');
    }
    if (types.isMap(expected)) {
      return types.isMap(actual) ? this.#maps(actual, expected) : unlike(actual, () => 'a Map');
    }
    if (isIterable(expected)) {
      return isIterable(actual) ? this.#sequences(actual, expected) : unlike(actual, () => 'an iterable');
    }
    const hasFields = this.#rules.isSubset
      ? !isPrimitive(actual) && !isIterable(actual)
      : isPlainObject(actual);
    return hasFields ? this.#objects(actual as Fields, expected) : unlike(actual, () => 'a plain object');
  }

  /** Reads both in step, so an endless one is no trouble. */
  #sequences(actual: Iterable<unknown>, expected: Iterable<unknown>): Outcome {
    const [actuals, expecteds] = [itemsOf(actual), itemsOf(expected)];
    for (let index = 0; ; index++) {
      const [found, wanted] = [actuals.next(), expecteds.next()];
      if (found.done && wanted.done) return undefined;
      const outcome = wanted.done
        ? extra(found.value)
        : found.done
          ? absent(wanted.value)
          : this.compare(found.value, wanted.value);
      if (outcome) return below(() => `[${index}]`, outcome);
    }
  }

  #objects(actual: Fields, expected: Fields): Outcome {
    for (const key of keysOf(expected)) {
      const wanted = expected[key];
      const isThere = isPlainObject(actual) ? Object.hasOwn(actual, key) : key in (actual as object);
      const outcome = isThere ? this.compare(actual[key], wanted) : absent(wanted);
      if (outcome) return below(() => stepTo(key), outcome);
    }
    if (this.#rules.isSubset) return undefined;
    const unexpected = keysOf(actual).find((key) => !Object.hasOwn(expected, key));
    return unexpected === undefined ? undefined : below(() => stepTo(unexpected), extra(actual[unexpected]));
  }

  #sets(actual: ReadonlySet<unknown>, expected: ReadonlySet<unknown>): Outcome {
    // A primitive has one possible partner, so it need not take part in the search.
    const isShared = (item: unknown): boolean => isPrimitive(item) && actual.has(item) && expected.has(item);
    const { wanted, offered } = leftUnpaired(
      [...expected].filter((item) => !isShared(item)),
      [...actual].filter((item) => !isShared(item)),
      (one, other) => !this.compare(other, one),
    );
    if (wanted.length > 0) return differs(() => `has no element left to match ${show(wanted[0])}`);
    return offered.length > 0 ? differs(() => `has the unexpected element ${show(offered[0])}`) : undefined;
  }

  #maps(actual: ReadonlyMap<unknown, unknown>, expected: ReadonlyMap<unknown, unknown>): Outcome {
    for (const [key, wanted] of expected) {
      if (!isPrimitive(key)) continue;
      const outcome = actual.has(key) ? this.compare(actual.get(key), wanted) : absent(wanted);
      if (outcome) return below(() => `.get(${show(key)})`, outcome);
    }
    const isOpen = ([key]: Entry): boolean => !isPrimitive(key) || !expected.has(key);
    const wrongValues: { one: Entry; other: Entry; difference: Difference }[] = [];
    const fits = (one: Entry, other: Entry): boolean => {
      if (this.compare(other[0], one[0])) return false;
      const difference = this.compare(other[1], one[1]);
      if (difference) wrongValues.push({ one, other, difference });
      return !difference;
    };
    const { wanted, offered } = leftUnpaired<Entry, Entry>(
      [...expected].filter(isOpen),
      [...actual].filter(isOpen),
      fits,
    );
    const [lacking] = wanted;
    const [surplus] = offered;
    if (!lacking) return surplus && below(() => `.get(${show(surplus[0])})`, extra(surplus[1]));
    const near = wrongValues.find(({ one, other }) => one === lacking && offered.includes(other));
    if (near) return below(() => `.get(${show(near.other[0])})`, near.difference);
    return differs(() => `has no entry left to match ${lacking.map(show).join(' => ')}`);
  }
}

export function stepTo(key: PropertyKey): string {
  return typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${show(key)}]`;
}

function keysOf(object: object): PropertyKey[] {
  return Reflect.ownKeys(object).filter((key) => Object.prototype.propertyIsEnumerable.call(object, key));
}

function differs(reason: () => string): Difference {
  return { path: [], reason };
}

function unlike(actual: unknown, expected: () => string): Difference {
  return differs(() => `is ${show(actual)}, but should be ${expected()}`);
}

function absent(expected: unknown): Difference {
  return differs(
    () => `is missing, but should be ${isMatcher(expected) ? expected.description : show(expected)}`,
  );
}

function extra(actual: unknown): Difference {
  return differs(() => `is ${show(actual)}, but should not be there`);
}

function below(step: () => string, difference: Difference): Difference {
  difference.path.push(step);
  return difference;
}
