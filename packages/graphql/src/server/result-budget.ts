import {
  defaultFieldResolver,
  getNullableType,
  isIntrospectionType,
  isListType,
  isObjectType,
  Kind,
  type GraphQLField,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type SelectionNode,
} from 'graphql';

const budgets = new WeakMap<object, ResultBudget>();
const metered = new WeakSet<object>();
const widths = new WeakMap<SelectionNode, number>();

/**
 * What the lists of one result may still hold. A list is paid for before its items are resolved, and
 * once the budget is spent every list is empty, so the executor runs out of work without an error for each.
 */
export class ResultBudget {
  #left: number;

  constructor(context: object, values: number) {
    this.#left = values;
    budgets.set(context, this);
  }

  get isSpent(): boolean {
    return this.#left < 0;
  }

  /** `levels` is 2 for a list of lists. What is no list is left for the executor to judge. */
  admit(list: unknown, levels: number, valuesPerItem: number): unknown {
    if (typeof list !== 'object' || list === null) return list;
    if ('then' in list && typeof list.then === 'function') {
      return Promise.resolve(list).then((settled) => this.admit(settled, levels, valuesPerItem));
    }
    if (!(Symbol.iterator in list)) return list;
    const items = Array.isArray(list) ? (list as unknown[]) : [...(list as Iterable<unknown>)];
    this.#left -= items.length * (levels > 1 ? 1 : valuesPerItem);
    if (this.isSpent) {
      // Nothing else will wait for them, and a rejection would end the process.
      void Promise.allSettled(
        items.flat(levels - 1).filter((item) => typeof Object(item).catch === 'function'),
      );
      return [];
    }
    return levels > 1 ? items.map((item) => this.admit(item, levels - 1, valuesPerItem)) : items;
  }
}

/** graphql-js has no hook for this, so each list field's resolver is wrapped. Without a budget it is as before. */
export function meterLists(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) meter(field);
  }
}

function meter(field: GraphQLField<unknown, object>): void {
  const levels = levelsOf(field.type);
  if (levels === 0 || metered.has(field)) return;
  metered.add(field);
  const { resolve = defaultFieldResolver } = field;
  field.resolve = (source, args, context, info) => {
    const budget = budgets.get(context);
    if (!budget) return resolve(source, args, context, info);
    // A top-level field may be a mutation, and whether that runs must not depend on another's result.
    if (budget.isSpent && info.path.prev) return [];
    return budget.admit(resolve(source, args, context, info), levels, 1 + widthOf(info.fieldNodes, info));
  };
}

function levelsOf(type: GraphQLOutputType): number {
  const bare = getNullableType(type);
  return isListType(bare) ? 1 + levelsOf(bare.ofType) : 0;
}

/** The fields beneath these selections, at any depth. */
function widthOf(selections: readonly SelectionNode[], info: GraphQLResolveInfo): number {
  let total = 0;
  for (const selection of selections) {
    let width = widths.get(selection);
    if (width === undefined) {
      const owner =
        selection.kind === Kind.FRAGMENT_SPREAD ? info.fragments[selection.name.value] : selection;
      const inner = owner?.selectionSet?.selections ?? [];
      width = inner.filter(({ kind }) => kind === Kind.FIELD).length + widthOf(inner, info);
      widths.set(selection, width);
    }
    total += width;
  }
  return total;
}
