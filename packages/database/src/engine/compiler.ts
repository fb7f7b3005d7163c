import { isUint8Array } from 'node:util/types';
import type { DialectName } from '@tenonjs/contracts';
import type {
  BinaryOperationNode,
  DefaultQueryCompiler,
  OperationNode,
  OperatorNode,
  PrimitiveValueListNode,
  ValueNode,
} from 'kysely';
import { kysely } from '../load-kysely.js';
import { ValueList } from '../values.js';
import { mysqlCompiler } from './mysql-compiler.js';

export type CompilerClass = new () => DefaultQueryCompiler;

/** Past this length, a list after `in` no longer takes one bound value for each item. */
const LONG_LIST = 1000;

export function operatorOf(node: BinaryOperationNode): string | undefined {
  return (node.operator as Partial<OperatorNode>).operator;
}

export function isBound(node: OperationNode): boolean {
  return (
    node.kind === 'PrimitiveValueListNode' || (node.kind === 'ValueNode' && !(node as ValueNode).immediate)
  );
}

function listOf(node: OperationNode): readonly unknown[] | undefined {
  return node.kind === 'PrimitiveValueListNode' ? (node as PrimitiveValueListNode).values : undefined;
}

/** Kysely's compiler for the dialect, taught to take empty lists and lists of any length. */
export function compilerClass(dialect: DialectName): CompilerClass {
  const { SqliteQueryCompiler, PostgresQueryCompiler } = kysely();
  const Base: CompilerClass =
    dialect === 'mysql'
      ? mysqlCompiler()
      : dialect === 'sqlite'
        ? SqliteQueryCompiler
        : PostgresQueryCompiler;

  return class extends Base {
    protected override visitBinaryOperation(node: BinaryOperationNode): void {
      const operator = operatorOf(node);
      const list = operator === 'in' || operator === 'not in' ? listOf(node.rightOperand) : undefined;
      if (list?.length === 0) return this.append(operator === 'in' ? '(1 = 0)' : '(1 = 1)');
      if (!list || list.length <= LONG_LIST || dialect === 'mysql') return super.visitBinaryOperation(node);

      this.visitNode(node.leftOperand);
      if (dialect === 'postgres') this.append(operator === 'in' ? ' = any(' : ' <> all(');
      // The plus sign lets the column's own type decide the comparison, as it does for a bound value.
      else
        this.append(
          ` ${operator} (select ${list.some(isUint8Array) ? 'unhex(value)' : '+value'} from json_each(`,
        );
      this.appendValue(new ValueList(list));
      this.append(dialect === 'postgres' ? ')' : '))');
    }
  };
}

export function createCompiler(dialect: DialectName): DefaultQueryCompiler {
  return new (compilerClass(dialect))();
}
