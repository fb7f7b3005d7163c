import {
  TenonError,
  type Service,
  type ServiceEvent,
  type ServiceId,
  type ServiceParams,
} from '@tenonjs/contracts';
import { kindOf, undefinedValue } from '../errors.js';
import type { Row } from '../row.js';
import { checkData, checkParams, checkScope, invalidData, invalidParams, type Criteria } from './criteria.js';
import { Hook, runHook } from './hook.js';

/** Where a service keeps its items. A method gives undefined when no item meets the criteria. */
export interface Store<Item> {
  /** What an item is called in messages. */
  readonly name: string;
  /** The field that holds the id. */
  readonly key: string;
  list(criteria: Criteria): Promise<Item[]>;
  create(data: Row, scope: Row): Promise<Item>;
  change(criteria: Criteria, data: Row, isReplacing: boolean): Promise<Item | undefined>;
  remove(criteria: Criteria): Promise<Item | undefined>;
}

type Before = Hook<ServiceEvent<undefined>>;
type Call = Pick<ServiceEvent, 'method' | 'params'> & { id?: unknown; data?: unknown };

/** The checks and the hooks, which are the same on every store. */
export class HookedService<Item, Input> implements Service<Item, Input> {
  readonly beforeIndexed: Before = new Hook();
  readonly beforeRead: Before = new Hook();
  readonly beforeCreated: Before = new Hook();
  readonly beforeModified: Before = new Hook();
  readonly beforeUpdated: Before = new Hook();
  readonly beforeRemoved: Before = new Hook();
  readonly afterIndexed = new Hook<ServiceEvent<Item[]>>();
  readonly afterRead = new Hook<ServiceEvent<Item>>();
  readonly afterCreated = new Hook<ServiceEvent<Item>>();
  readonly afterModified = new Hook<ServiceEvent<Item>>();
  readonly afterUpdated = new Hook<ServiceEvent<Item>>();
  readonly afterRemoved = new Hook<ServiceEvent<Item>>();
  readonly #store: Store<Item>;

  constructor(store: Store<Item>) {
    this.#store = store;
  }

  index(params: ServiceParams = {}): Promise<Item[]> {
    return this.#run({ method: 'index', params }, this.beforeIndexed, this.afterIndexed, (criteria) =>
      this.#store.list(criteria),
    );
  }

  async findOne(params: ServiceParams = {}): Promise<Item> {
    const items = await this.#run(
      { method: 'findOne', params },
      this.beforeIndexed,
      this.afterIndexed,
      (criteria) => this.#store.list({ ...criteria, limit: Math.min(criteria.limit ?? 1, 1) }),
    );
    return this.#found(items[0]);
  }

  read(id: ServiceId, params: ServiceParams = {}): Promise<Item> {
    return this.#run(
      { method: 'read', id, params },
      this.beforeRead,
      this.afterRead,
      async (criteria) => (await this.#store.list(criteria))[0],
    );
  }

  create(data: Input, params: ServiceParams = {}): Promise<Item> {
    return this.#run(
      { method: 'create', data, params },
      this.beforeCreated,
      this.afterCreated,
      ({ scope, query }, checked) => {
        if (Object.keys(query!).length > 0) throw invalidParams('This call has no parameter "query".');
        return this.#store.create(checked, scope);
      },
    );
  }

  modify(id: ServiceId, data: Partial<Input>, params: ServiceParams = {}): Promise<Item> {
    return this.#run(
      { method: 'modify', id, data, params },
      this.beforeModified,
      this.afterModified,
      (criteria, checked) => this.#store.change(criteria, this.#withoutKey(checked, criteria), false),
    );
  }

  update(id: ServiceId, data: Input, params: ServiceParams = {}): Promise<Item> {
    return this.#run(
      { method: 'update', id, data, params },
      this.beforeUpdated,
      this.afterUpdated,
      (criteria, checked) => this.#store.change(criteria, this.#withoutKey(checked, criteria), true),
    );
  }

  remove(id: ServiceId, params: ServiceParams = {}): Promise<Item> {
    return this.#run({ method: 'remove', id, params }, this.beforeRemoved, this.afterRemoved, (criteria) =>
      this.#store.remove(criteria),
    );
  }

  async #run<Result>(
    call: Call,
    before: Before,
    after: Hook<ServiceEvent<Result>>,
    work: (criteria: Criteria, data: Row) => Promise<Result | undefined>,
  ): Promise<Result> {
    const [hasId, hasData] = ['id' in call, 'data' in call];
    const isList = !hasId && !hasData;
    const checked = ({ id, data, params }: Call): Pick<ServiceEvent, 'id' | 'data' | 'params'> => ({
      id: hasId ? checkId(id) : undefined,
      data: hasData ? checkData(data) : undefined,
      params: checkParams(params, isList),
    });
    const asked = { method: call.method, ...checked(call), scope: {}, result: undefined };
    await runHook(before, asked);
    const { id, data = {}, params } = checked(asked);
    const result = this.#found(await work({ ...params, id, scope: checkScope(asked.scope) }, data));
    const answered = { ...asked, result };
    await runHook(after, answered);
    return answered.result;
  }

  /** A client may send back the item that it read, id and all. */
  #withoutKey(data: Row, { id }: Criteria): Row {
    const { [this.#store.key]: given, ...rest } = data;
    if (given === undefined || (isId(given) && String(given) === String(id))) return rest;
    throw invalidData(`The ${this.#store.key} cannot be changed.`);
  }

  #found<Result>(result: Result | undefined): Result {
    if (result !== undefined) return result;
    throw new TenonError('E_ITEM_NOT_FOUND', `The ${this.#store.name} was not found.`, {
      hint: 'It does not exist, or the query or a hook leaves it out.',
      status: 404,
    });
  }
}

function isId(id: unknown): id is ServiceId {
  return typeof id === 'string' || typeof id === 'number' || typeof id === 'bigint';
}

function checkId(id: unknown): ServiceId {
  if (id === undefined) throw undefinedValue('The id');
  if (isId(id)) return id;
  throw invalidParams(`An id cannot be ${kindOf(id)}.`);
}
