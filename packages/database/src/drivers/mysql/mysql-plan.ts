import type {
  BinaryOperationNode,
  ColumnUpdateNode,
  InsertQueryNode,
  OperationNode,
  OrderByItemNode,
  PrimitiveValueListNode,
  RootOperationNode,
  SelectQueryNode,
  ValueListNode,
  ValuesNode,
} from 'kysely';
import type { Coerce } from '../../columns/coerce.js';
import { as, ColumnResolver, nameOf, type Catalogue, type Operand } from '../../columns/column-resolver.js';
import { compilerClass, isBound, operatorOf, type CompilerClass } from '../../engine/compiler.js';
import { COMPARISONS, LONG_LIST } from '../../engine/mysql-compiler.js';
import { kysely } from '../../load-kysely.js';
import { toCompared, toStored } from './mysql-coerce.js';

/** How MySQL runs a query without misreading its values. The bound values keep their order. */
export interface Plan {
  readonly sql: string;
  /** By the position of the bound value. */
  readonly coercions: readonly (Coerce | undefined)[];
}

type PlannerClass = new (
  resolver: ColumnResolver,
) => InstanceType<CompilerClass> & { coercions: (Coerce | undefined)[] };

let Planner: PlannerClass | undefined;

export function planQuery(query: RootOperationNode, catalogue: Catalogue): Plan {
  const planner = new (Planner ??= plannerClass())(new ColumnResolver(catalogue));
  return { sql: planner.compileQuery(query, { queryId: 'plan' }).sql, coercions: planner.coercions };
}

function plannerClass(): PlannerClass {
  return class extends compilerClass('mysql') {
    readonly coercions: (Coerce | undefined)[] = [];
    readonly #resolver: ColumnResolver;

    constructor(resolver: ColumnResolver) {
      super();
      this.#resolver = resolver;
    }

    protected override visitValues(node: ValuesNode): void {
      const columns = as<InsertQueryNode>(this.parentNode, 'InsertQueryNode')?.columns ?? [];
      const stores = columns.map((column) => toStored(this.#operandOf(column), column.column.name));
      node.values.forEach((row: ValueListNode | PrimitiveValueListNode, position) => {
        this.append(position === 0 ? 'values (' : ', (');
        row.values.forEach((item, index) => {
          if (index > 0) this.append(', ');
          if (row.kind === 'ValueListNode') this.visitNode(item as OperationNode);
          else this.appendValue(item);
          if (row.kind !== 'ValueListNode' || isBound(item as OperationNode)) this.#coerceLast(stores[index]);
        });
        this.append(')');
      });
    }

    protected override visitColumnUpdate(node: ColumnUpdateNode): void {
      super.visitColumnUpdate(node);
      const type = this.#operandOf(node.column);
      const sum = as<BinaryOperationNode>(node.value, 'BinaryOperationNode');
      const isIncrement =
        type === 'integer' && sum && /^[+-]$/.test(operatorOf(sum) ?? '') && isBound(sum.rightOperand);
      if (isBound(node.value) || isIncrement) this.#coerceLast(toStored(type, nameOf(node.column) ?? ''));
    }

    protected override visitBinaryOperation(node: BinaryOperationNode): void {
      const { leftOperand: left, rightOperand: right } = node;
      const coerce =
        COMPARISONS.has(operatorOf(node) ?? '') && isBound(right)
          ? toCompared(this.#operandOf(left), nameOf(left) ?? 'the expression')
          : undefined;
      const list = as<PrimitiveValueListNode>(right, 'PrimitiveValueListNode')?.values;
      if (coerce && list && list.length > LONG_LIST) {
        const rightOperand = kysely().PrimitiveValueListNode.create(list.map(coerce));
        return super.visitBinaryOperation({ ...node, rightOperand });
      }
      super.visitBinaryOperation(node);
      this.#coerceLast(coerce, list?.length);
    }

    /** MySQL orders an enum as it was declared but compares it as text, so a cursor would skip rows. */
    protected override visitOrderByItem(node: OrderByItemNode): void {
      const query = this.nodeStack.findLast(({ kind }) => kind === 'SelectQueryNode');
      const name = 'table' in node.orderBy && node.orderBy.table ? undefined : nameOf(node.orderBy);
      const aliased = (query as SelectQueryNode | undefined)?.selections?.find(
        ({ selection }) => selection.kind === 'AliasNode' && nameOf(selection) === name,
      );
      const type = this.#operandOf(aliased?.selection ?? node.orderBy);
      if (type === 'integer' || type?.kind !== 'enum') return super.visitOrderByItem(node);
      super.visitOrderByItem({ ...node, orderBy: kysely().FunctionNode.create('concat', [node.orderBy]) });
    }

    #coerceLast(coerce: Coerce | undefined, count = 1): void {
      if (!coerce) return;
      for (let back = count; back > 0; back--) this.coercions[this.numParameters - back] = coerce;
    }

    #operandOf(node: OperationNode): Operand {
      return this.#resolver.operandOf(node, this.nodeStack);
    }
  };
}
