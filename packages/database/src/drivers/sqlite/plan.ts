import type {
  AggregateFunctionNode,
  AliasNode,
  AndNode,
  BinaryOperationNode,
  ColumnUpdateNode,
  IdentifierNode,
  InsertQueryNode,
  OperationNode,
  OrderByItemNode,
  PrimitiveValueListNode,
  RootOperationNode,
  SelectionNode,
  SelectQueryNode,
  ValueListNode,
} from 'kysely';
import { createCompiler, compilerClass, isBound, operatorOf } from '../../engine/compiler.js';
import { unsupported } from '../../errors.js';
import { kysely } from '../../load-kysely.js';
import { toBound, toCompared, toStored, toTerm } from './coerce.js';
import type { Coerce } from '../../columns/coerce.js';
import { as, ColumnResolver, nameOf, unaliased, type Catalogue } from '../../columns/column-resolver.js';
import type { ColumnType, DecimalType } from '../../columns/column-types.js';
import { addition, canAdd, extreme, numericSum, sortKey, sumInParts } from './decimal-sql.js';

/** How SQLite runs a query whose columns have types that it lacks. The bound values keep their order. */
export interface Plan {
  sql: string;
  /** By the position of the bound value. */
  readonly coercions: (Coerce | undefined)[];
  /** By the name of the result column in lower case, for those that SQLite cannot trace to a table. */
  readonly resultTypes: Map<string, ColumnType>;
  /** The last columns of the result: exact sums, each of which replaces an earlier column. */
  readonly exactSums: { name: string; type: DecimalType }[];
}

const EQUALITY = new Set(['=', '==', '!=', '<>', 'in', 'not in', 'is', 'is not']);
const RANGE = new Set(['<', '<=', '>', '>=']);
const QUERY_ID = { queryId: 'plan' };

let Planner: ReturnType<typeof plannerClass> | undefined;

export function planQuery(query: RootOperationNode, catalogue: Catalogue): Plan {
  const planner = new (Planner ??= plannerClass())(new ColumnResolver(catalogue));
  return { ...planner.plan, sql: planner.compileQuery(query, QUERY_ID).sql };
}

function textDecimal(type: ColumnType | undefined): DecimalType | undefined {
  return type?.kind === 'decimal' && type.isText ? type : undefined;
}

/** The SQL of an expression that binds nothing, and so can be repeated. */
function repeatable(node: OperationNode): string | undefined {
  const { sql, parameters } = createCompiler('sqlite').compileQuery(node as RootOperationNode, QUERY_ID);
  return parameters.length === 0 && /^(?:Reference|Column|Parens|BinaryOperation)Node$/.test(node.kind)
    ? `(${sql})`
    : undefined;
}

function inexact(what: string): Error {
  return unsupported(
    `SQLite cannot ${what} exactly for a decimal of more than 15 digits.`,
    'Read the value and work it out in the application.',
  );
}

function plannerClass(): new (
  resolver: ColumnResolver,
) => InstanceType<ReturnType<typeof compilerClass>> & { plan: Plan } {
  return class extends compilerClass('sqlite') {
    readonly plan: Plan = { sql: '', coercions: [], resultTypes: new Map(), exactSums: [] };
    readonly #resolver: ColumnResolver;

    constructor(resolver: ColumnResolver) {
      super();
      this.#resolver = resolver;
    }

    protected override visitSelectQuery(node: SelectQueryNode): void {
      if (this.parentNode !== undefined) return super.visitSelectQuery(node);
      const selections = node.selections ?? [];
      const sums = node.setOperations ? [] : selections.flatMap(({ selection }) => this.#exactSum(selection));
      for (const { selection } of selections) {
        const type = this.#typeOf(selection);
        if (type) this.plan.resultTypes.set(nameOf(selection) ?? '', type);
      }
      super.visitSelectQuery({ ...node, selections: [...selections, ...sums] });
    }

    protected override visitValues(node: OperationNode & { values: readonly OperationNode[] }): void {
      const columns = as<InsertQueryNode>(this.parentNode, 'InsertQueryNode')?.columns ?? [];
      const types = columns.map((column) => this.#typeOf(column));
      const stores = types.map((type, index) => type && toStored(type, columns[index]!.column.name));
      node.values.forEach((row, position) => {
        this.append(position === 0 ? 'values (' : ', (');
        (row as ValueListNode | PrimitiveValueListNode).values.forEach((item, index) => {
          if (index > 0) this.append(', ');
          if (row.kind === 'ValueListNode') this.#store(item as OperationNode, types[index], stores[index]);
          else this.#coerced(stores[index], () => this.appendValue(item));
        });
        this.append(')');
      });
    }

    protected override visitColumnUpdate({ column, value }: ColumnUpdateNode): void {
      const type = this.#typeOf(column);
      this.visitNode(column);
      this.append(' = ');
      this.#store(value, type, type && toStored(type, nameOf(column) ?? ''));
    }

    protected override visitBinaryOperation(node: BinaryOperationNode): void {
      const { leftOperand: left, rightOperand: right } = node;
      const operator = operatorOf(node) ?? '';
      if (operator === 'between' && right.kind === 'AndNode' && this.#typeOf(left) && this.#repeatable(left))
        return this.#between(left, right as AndNode);
      const type = EQUALITY.has(operator) || RANGE.has(operator) ? this.#typeOf(left) : undefined;
      const column = nameOf(left) ?? 'the expression';
      const text = textDecimal(type);
      if (type && isBound(right) && !(text && RANGE.has(operator))) {
        const count = right.kind === 'ValueNode' ? 1 : (right as PrimitiveValueListNode).values.length;
        const before = this.numParameters;
        super.visitBinaryOperation(node);
        // The values of the right side come last, and a long list is a single one.
        const taken = this.numParameters - before < count ? 1 : count;
        for (let back = 1; back <= taken; back++)
          this.plan.coercions[this.numParameters - back] = toCompared(type, column);
        return;
      }
      const other = textDecimal(this.#typeOf(right));
      const isSameForm = text && other?.scale === text.scale && EQUALITY.has(operator);
      const needsKeys = (text ?? other) && !isSameForm && /^(?:[<>]=?|=|!=|<>)$/.test(operator);
      if (!needsKeys) return super.visitBinaryOperation(node);

      const scale = Math.max(text?.scale ?? 0, other?.scale ?? 0);
      const hasKeys = text && (other || isBound(right));
      if (hasKeys) this.#sortKey(left, scale - text.scale);
      else this.#wrapped(['cast(', ' as real)'], left);
      this.append(` ${operator} `);
      if (!hasKeys) this.#wrapped(['cast(', ' as real)'], right);
      else if (other) this.#sortKey(right, scale - other.scale);
      else this.#coerced(toBound(text, column, operator), () => this.visitNode(right));
    }

    protected override visitOrderByItem(node: OrderByItemNode): void {
      const query = this.nodeStack.findLast(({ kind }) => kind === 'SelectQueryNode') as
        | SelectQueryNode
        | undefined;
      const name = 'table' in node.orderBy && node.orderBy.table ? undefined : nameOf(node.orderBy);
      const aliased = query?.selections?.find(
        ({ selection }) => selection.kind === 'AliasNode' && nameOf(selection) === name,
      );
      if (!textDecimal(this.#typeOf(aliased?.selection ?? node.orderBy))) return super.visitOrderByItem(node);
      // Inside an expression, a column would win over an alias of the same name.
      const source = aliased && unaliased(aliased.selection);
      this.#sortKey(source && this.#repeatable(source) ? source : node.orderBy, 0);
      super.visitOrderByItem({ ...node, orderBy: kysely().RawNode.createWithSql('') });
    }

    protected override visitAggregateFunction(node: AggregateFunctionNode): void {
      const around = this.#aggregate(node);
      if (!around) return super.visitAggregateFunction(node);
      this.append(around[0]);
      if (node.filter) this.#wrapped([' filter(', ')'], node.filter);
      if (node.over) this.#wrapped([' ', ''], node.over);
      this.append(around[1]);
    }

    #between(leftOperand: OperationNode, { left: low, right: high }: AndNode): void {
      const { BinaryOperationNode, OperatorNode } = kysely();
      this.#wrapped(['(', ' and '], BinaryOperationNode.create(leftOperand, OperatorNode.create('>='), low));
      this.#wrapped(['', ')'], BinaryOperationNode.create(leftOperand, OperatorNode.create('<='), high));
    }

    #aggregate({
      func,
      aggregated: [argument],
      distinct,
    }: AggregateFunctionNode): [string, string] | undefined {
      const type = this.#typeOf(argument);
      const value = type?.kind === 'decimal' && repeatable(argument!);
      if (!value) return undefined;
      if (func === 'sum') return numericSum(value, type, distinct ?? false);
      return type.isText && (func === 'min' || func === 'max') ? extreme(func, value) : undefined;
    }

    #exactSum(selection: OperationNode): SelectionNode[] {
      const name = as<IdentifierNode>(as<AliasNode>(selection, 'AliasNode')?.alias, 'IdentifierNode')?.name;
      const sum = as<AggregateFunctionNode>(unaliased(selection), 'AggregateFunctionNode');
      if (name === undefined || sum?.func !== 'sum' || sum.distinct || sum.filter || sum.over) return [];
      const type = this.#typeOf(sum.aggregated[0]);
      const value = type?.kind === 'decimal' && !type.isComputed && repeatable(sum.aggregated[0]!);
      if (!value) return [];
      this.plan.exactSums.push({ name, type });
      return [
        {
          kind: 'SelectionNode',
          selection: kysely().RawNode.createWithSql(sumInParts(value, type)) as never,
        },
      ];
    }

    #store(value: OperationNode, type: ColumnType | undefined, store: Coerce | undefined): void {
      if (isBound(value)) return this.#coerced(store, () => this.visitNode(value));
      if (type?.kind !== 'decimal') return this.visitNode(value);
      if (!type.isText) return this.#wrapped(['round((', `) * 1e${type.scale}) / 1e${type.scale}`], value);
      if (
        textDecimal(this.#typeOf(value))?.scale === type.scale ||
        /^(?:DefaultInsertValue|Value)Node$/.test(value.kind)
      )
        return this.visitNode(value);

      const sum = as<BinaryOperationNode>(value, 'BinaryOperationNode');
      const sign = sum && operatorOf(sum);
      const text =
        sum &&
        textDecimal(this.#typeOf(sum.leftOperand))?.scale === type.scale &&
        repeatable(sum.leftOperand);
      if (!text || (sign !== '+' && sign !== '-') || !canAdd(type)) throw inexact('do this arithmetic');
      const term = sum.rightOperand;
      if (!isBound(term) && textDecimal(this.#typeOf(term))?.scale !== type.scale)
        throw inexact('do this arithmetic');
      this.#coerced(
        toTerm(type, nameOf(sum.leftOperand) ?? ''),
        () => this.#wrapped(addition(text, sign, type), term),
        isBound(term),
      );
    }

    #sortKey(node: OperationNode, extraZeros: number): void {
      const text = this.#repeatable(node);
      if (text) this.append(sortKey(text, extraZeros));
      else this.#wrapped([`(select ${sortKey('v', extraZeros)} from (select `, ' as v))'], node);
    }

    #repeatable(node: OperationNode): string | undefined {
      const aggregate = as<AggregateFunctionNode>(node, 'AggregateFunctionNode');
      return aggregate && !aggregate.filter && !aggregate.over
        ? this.#aggregate(aggregate)?.join('')
        : repeatable(node);
    }

    #wrapped([before, after]: readonly [string, string], node: OperationNode): void {
      this.append(before);
      this.visitNode(node);
      this.append(after);
    }

    /** Applies to the first value that `visit` binds. */
    #coerced(coerce: Coerce | undefined, visit: () => void, applies = true): void {
      if (coerce && applies) this.plan.coercions[this.numParameters] = coerce;
      visit();
    }

    #typeOf(node: OperationNode | undefined): ColumnType | undefined {
      return this.#resolver.typeOf(node, this.nodeStack);
    }
  };
}
