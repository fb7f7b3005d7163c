import { isDate } from 'node:util/types';
import { TenonError, type Service } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { quoted } from '../errors.js';
import { isRow, type Row } from '../row.js';
import { invalidData, type Criteria } from './criteria.js';
import { HookedService, type Store } from './hooked-service.js';

class MemoryStore implements Store<Row> {
  readonly name = 'item';
  readonly key = 'id';
  readonly #items = new Map<string, Row>();
  #lastId = 0;

  constructor(items: readonly Row[]) {
    for (const item of items) {
      const { id } = isRow(item) ? item : { id: undefined };
      if (!Number.isSafeInteger(id) || this.#items.has(String(id))) {
        throw new TenonError('E_OPTION_INVALID', 'An item of a memory service has no id of its own.', {
          hint: 'Give each a different whole number.',
        });
      }
      this.#keep(item);
      this.#lastId = Math.max(this.#lastId, id as number);
    }
  }

  async list(criteria: Criteria): Promise<Row[]> {
    const { sort, offset = 0, limit = Infinity } = criteria;
    const orders = [...Object.entries(sort ?? {}), ['id', 'asc'] as const];
    const sorted = this.#matching(criteria).sort((first, second) => {
      for (const [name, direction] of orders) {
        const order = compare(fieldOf(first, name), fieldOf(second, name));
        if (order !== 0) return direction === 'asc' ? order : -order;
      }
      return 0;
    });
    return structuredClone(sorted.slice(offset, offset + limit));
  }

  async create(data: Row, scope: Row): Promise<Row> {
    if (data.id !== undefined) throw invalidData('The id is given by the service.');
    return this.#keep({ id: ++this.#lastId, ...scoped(data, scope) });
  }

  async change(criteria: Criteria, data: Row, isReplacing: boolean): Promise<Row | undefined> {
    const [item] = this.#matching(criteria);
    return item && this.#keep({ ...(isReplacing ? { id: item.id } : item), ...scoped(data, criteria.scope) });
  }

  async remove(criteria: Criteria): Promise<Row | undefined> {
    const [item] = this.#matching(criteria);
    if (item) this.#items.delete(String(item.id));
    return item;
  }

  #matching({ id, query = {}, scope }: Criteria): Row[] {
    const candidates =
      id === undefined ? [...this.#items.values()] : [this.#items.get(String(id)) ?? []].flat();
    const conditions = [...Object.entries(query), ...Object.entries(scope)].map(
      ([name, value]) => [name, new Set([value].flat().map(textOf))] as const,
    );
    return candidates.filter((item) =>
      conditions.every(([name, wanted]) => wanted.has(textOf(fieldOf(item, name)))),
    );
  }

  /** Copies go in and out, so that nobody changes an item behind the hooks' back. */
  #keep(item: Row): Row {
    let copy;
    try {
      copy = structuredClone(item);
    } catch (cause) {
      throw invalidData('The data holds something that cannot be stored.', cause);
    }
    this.#items.set(String(copy.id), copy);
    return structuredClone(copy);
  }
}

function fieldOf(item: Row, name: string): unknown {
  return Object.hasOwn(item, name) ? (item[name] ?? null) : null;
}

/** `'5'` from a query string finds 5, as it does in a model's integer column. */
function textOf(value: unknown): unknown {
  if (isDate(value)) return value.toJSON();
  return typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean'
    ? String(value)
    : value;
}

function compare(first: unknown, second: unknown): number {
  if (first === null || second === null) return Number(first !== null) - Number(second !== null);
  return Number((first as number) > (second as number)) - Number((first as number) < (second as number));
}

function scoped(data: Row, scope: Row): Row {
  const clash = Object.keys(scope).find(
    (name) => Object.hasOwn(data, name) && textOf(data[name]) !== textOf(scope[name]),
  );
  if (clash === undefined) return { ...data, ...scope };
  throw invalidData(`The field ${quoted(clash)} cannot be given that value.`);
}

/** A service whose items last as long as the process. It numbers them from 1, and joins no transaction. */
export function createMemoryService<Fields extends object = Row>(
  options: { items?: readonly NoInfer<Fields & { id: number }>[] } = {},
): Service<Fields & { id: number }, Fields> {
  refuseUnknownOptions('createMemoryService()', options, ['items']);
  return new HookedService(new MemoryStore(options.items ?? [])) as never;
}
