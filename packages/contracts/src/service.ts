export type ServiceId = string | number | bigint;

/** What a caller asks of a service. It may come from a client. */
export interface ServiceParams {
  /** Values that the items must have. A list means any of its values. It also narrows the calls that take an id. */
  query?: Record<string, unknown> | undefined;
  sort?: Record<string, 'asc' | 'desc'> | undefined;
  limit?: number | undefined;
  offset?: number | undefined;
  /** For the hooks: who is asking, for example. The service itself does not read it. */
  context?: unknown;
}

/** One call, as its hooks see it. They may replace `id`, `data`, `params` and `result`. */
export interface ServiceEvent<Result = unknown> {
  readonly method: 'index' | 'findOne' | 'read' | 'create' | 'modify' | 'update' | 'remove';
  id: ServiceId | undefined;
  data: Record<string, unknown> | undefined;
  params: ServiceParams;
  /** Values that only hooks can set, such as the tenant. They narrow what is found, and go into what is written. */
  readonly scope: Record<string, unknown>;
  /** Undefined in a before hook. */
  result: Result;
}

export interface ServiceHook<Event> {
  /** Listeners are awaited in order, and one that throws fails the call. Returns a function that removes it. */
  listen(listener: (event: Event) => unknown): () => void;
  /** The events from now on, each once its transaction has committed. Ending the loop unsubscribes. */
  asStream(options?: {
    signal?: AbortSignal | undefined;
    buffer?: number | undefined;
  }): AsyncIterableIterator<Event>;
}

type Moment<Item> = Record<'Read' | 'Created' | 'Modified' | 'Updated' | 'Removed', Item> & {
  Indexed: Item[];
};

export type ServiceHooks<Item> = {
  readonly [Name in keyof Moment<Item> as `before${Name}`]: ServiceHook<ServiceEvent<undefined>>;
} & {
  readonly [Name in keyof Moment<Item> as `after${Name}`]: ServiceHook<ServiceEvent<Moment<Item>[Name]>>;
};

/** Creates, reads, updates and deletes one kind of item. A missing one is `E_ITEM_NOT_FOUND`, with the status 404. */
export interface Service<Item = unknown, Input = Record<string, unknown>> extends ServiceHooks<Item> {
  index(params?: ServiceParams): Promise<Item[]>;
  /** The first item of `index`, whose hooks it runs. */
  findOne(params?: ServiceParams): Promise<Item>;
  read(id: ServiceId, params?: ServiceParams): Promise<Item>;
  create(data: Input, params?: ServiceParams): Promise<Item>;
  /** Changes the fields that are given. */
  modify(id: ServiceId, data: Partial<Input>, params?: ServiceParams): Promise<Item>;
  /** Replaces the item: a field that is not given is reset. */
  update(id: ServiceId, data: Input, params?: ServiceParams): Promise<Item>;
  /** Gives the item that was removed. */
  remove(id: ServiceId, params?: ServiceParams): Promise<Item>;
}
