import { currentTransaction } from '@tenonjs/contracts/context';
import { isMatcher, isPlainObject, isThenable } from '../checks/kinds.js';
import { isLike, type Expected } from '../checks/subject.js';
import { counted, fail, listing, misuse, show } from '../failure.js';

/** A predicate, or fields that the value must have, compared as `deepEquals` does. */
export type Filter<T, Rest extends unknown[] = []> =
  | ((value: T, ...rest: Rest) => unknown)
  | { readonly [K in keyof T]?: Expected };

export function passes<T, Rest extends unknown[]>(
  filter: Filter<T, Rest> | undefined,
  value: T,
  ...rest: Rest
): boolean {
  if (filter === undefined) return true;
  if (isMatcher(filter)) return filter.matches(value);
  if (typeof filter !== 'function' && !hasFields(filter)) {
    throw misuse(
      'E_CHECK_INVALID',
      `${show(filter)} is not a filter.`,
      'Give a predicate or an object of fields.',
    );
  }
  if (typeof filter !== 'function') {
    return Object.entries(filter).every(([key, field]) =>
      isLike(Reflect.get(Object(value), key), field, true),
    );
  }
  const answer: unknown = filter(value, ...rest);
  if (!isThenable(answer)) return Boolean(answer);
  throw misuse('E_CHECK_INVALID', 'The predicate of a fake cannot be async.', 'Await what it needs before.');
}

/** A pattern, a date or an instance that hides its state names no field, and so would let everything pass. */
function hasFields(filter: unknown): boolean {
  return isPlainObject(filter) || (typeof filter === 'object' && Object.keys(filter ?? {}).length > 0);
}

export function describeFiltered(label: string, filter: unknown): string {
  if (filter === undefined) return label;
  if (isMatcher(filter)) return `${label} that is ${filter.description}`;
  return `${label} with ${typeof filter === 'function' ? String(filter) : show(filter)}`;
}

/** What a fake has seen, and the wording of its failures. */
export class Journal<Entry> {
  readonly entries: Entry[] = [];
  readonly #verb: string;
  readonly #describe: (entry: Entry) => string;

  /** `verb` is a participle, such as `dispatched`. */
  constructor(verb: string, describe: (entry: Entry) => string) {
    this.#verb = verb;
    this.#describe = describe;
  }

  /** For what the real service would do only if the open transaction commits. */
  addUnlessRolledBack(entry: Entry): void {
    this.entries.push(entry);
    currentTransaction()?.afterRollback(() => this.entries.splice(this.entries.indexOf(entry), 1));
  }

  /** Without `times`, once or more. `all` is what the failure lists. */
  assert(
    what: string,
    found: readonly unknown[],
    times?: number,
    all: readonly Entry[] = this.entries,
  ): void {
    if (times === undefined ? found.length > 0 : found.length === times) return;
    const verb = this.#verb;
    const wanted = times === 0 ? `not be ${verb}` : `be ${verb}${times ? ` ${counted(times, 'time')}` : ''}`;
    const outcome = found.length === 0 ? 'was not' : `was ${verb} ${counted(found.length, 'time')}`;
    const seen = listing(`These were ${verb}:`, all.map(this.#describe), `Nothing was ${verb}.`);
    fail(`${what} should ${wanted}, but ${outcome}. ${seen}`);
  }

  assertEmpty(all: readonly Entry[] = this.entries): void {
    if (all.length > 0)
      fail(listing(`Nothing should be ${this.#verb}, but these were:`, all.map(this.#describe), ''));
  }
}
