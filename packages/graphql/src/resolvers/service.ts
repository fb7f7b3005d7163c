import { TenonError, type Service, type ServiceId, type ServiceParams } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { isNonNullType, type GraphQLResolveInfo } from 'graphql';
import type { GraphQLContext } from '../context.js';
import { invalidOption, overLimit } from '../errors.js';
import { checkCount } from '../server/limits.js';
import { clearLoaders } from './loader.js';

type Args = Readonly<Record<string, unknown>>;
type WithId = { readonly id: ServiceId };
type WithData = { readonly data: object };
type AnyService<Item> = Pick<
  Service<Item, never>,
  'index' | 'findOne' | 'read' | 'create' | 'modify' | 'update' | 'remove'
>;

/** A function gives the service for each call, from the container for example. */
type Given<Item> =
  | AnyService<Item>
  | ((context: GraphQLContext) => AnyService<Item> | Promise<AnyService<Item>>);

type ServiceResolver<Needed, Result> = (
  source: unknown,
  args: Needed,
  context: GraphQLContext,
  info: GraphQLResolveInfo,
) => Promise<Result>;

const DEFAULT_PAGE_SIZE = 100;

function via<Item, Needed, Result>(
  given: Given<Item>,
  call: (
    service: AnyService<Item>,
    args: Needed,
    context: GraphQLContext,
    info: GraphQLResolveInfo,
  ) => Promise<Result>,
): ServiceResolver<Needed, Result> {
  if (typeof given !== 'function' && typeof given?.index !== 'function') {
    throw invalidOption('The service', given, 'a CRUD service, or a function that gives one');
  }
  return async (_source, args, context, info) =>
    call(typeof given === 'function' ? await given(context) : given, args, context, info);
}

/** The mutations of one request share a context, and a later one must not read what was loaded before. */
function writing<Item, Needed>(
  given: Given<Item>,
  write: (service: AnyService<Item>, args: Needed, context: GraphQLContext) => Promise<Item>,
): ServiceResolver<Needed, Item> {
  return via(given, (service, args: Needed, context) =>
    write(service, args, context).finally(() => clearLoaders(context)),
  );
}

/** A field that may be null is null for a missing item. Any other gets the service's error. */
async function orNull<Item>(finding: Promise<Item>, info: GraphQLResolveInfo): Promise<Item> {
  try {
    return await finding;
  } catch (error) {
    const isMissing = error instanceof TenonError && error.code === 'E_ITEM_NOT_FOUND';
    if (isMissing && !isNonNullType(info.returnType)) return null as Item;
    throw error;
  }
}

function listParams({ limit, offset, sort, ...query }: Args, context: GraphQLContext): ServiceParams {
  const order = Object.entries(sort ?? {}).filter(([, direction]) => direction !== null);
  return {
    query,
    context,
    limit: limit ?? undefined,
    offset: offset ?? undefined,
    sort: order.length > 0 ? Object.fromEntries(order) : undefined,
  } as ServiceParams;
}

/** Takes the arguments `limit`, `offset` and `sort`. Every other one is a value that the items must have. */
export function resolveViaServiceIndex<Item>(
  given: Given<Item>,
  options: {
    /** The most items that a client may ask for, and what it gets without a `limit`. 100 by default. */
    readonly pageSize?: number | undefined;
  } = {},
): ServiceResolver<Args, Item[]> {
  refuseUnknownOptions('resolveViaServiceIndex()', options, ['pageSize']);
  const pageSize = checkCount('pageSize', options.pageSize ?? DEFAULT_PAGE_SIZE);
  return via(given, (service, args: Args, context) => {
    const { limit = pageSize, ...params } = listParams(args, context);
    // Some databases read a negative limit as none.
    if (limit >= 0 && limit <= pageSize) return service.index({ ...params, limit });
    throw overLimit(`The limit must be from 0 to ${pageSize}.`, 'the pageSize of the resolver');
  });
}

export function resolveViaServiceFindOne<Item>(given: Given<Item>): ServiceResolver<Args, Item> {
  return via(given, (service, args: Args, context, info) =>
    orNull(service.findOne(listParams(args, context)), info),
  );
}

export function resolveViaServiceRead<Item>(given: Given<Item>): ServiceResolver<WithId, Item> {
  return via(given, (service, { id, ...query }: WithId, context, info) =>
    orNull(service.read(id, { query, context }), info),
  );
}

export function resolveViaServiceCreate<Item>(given: Given<Item>): ServiceResolver<WithData, Item> {
  return writing(given, (service, { data, ...query }: WithData, context) =>
    service.create(data as never, { query, context }),
  );
}

export function resolveViaServiceModify<Item>(given: Given<Item>): ServiceResolver<WithId & WithData, Item> {
  return writing(given, (service, { id, data, ...query }: WithId & WithData, context) =>
    service.modify(id, data as never, { query, context }),
  );
}

export function resolveViaServiceUpdate<Item>(given: Given<Item>): ServiceResolver<WithId & WithData, Item> {
  return writing(given, (service, { id, data, ...query }: WithId & WithData, context) =>
    service.update(id, data as never, { query, context }),
  );
}

export function resolveViaServiceRemove<Item>(given: Given<Item>): ServiceResolver<WithId, Item> {
  return writing(given, (service, { id, ...query }: WithId, context) =>
    service.remove(id, { query, context }),
  );
}
