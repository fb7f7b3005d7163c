import { isUint8Array } from 'node:util/types';
import type {
  BinaryOperationNode,
  CompiledQuery,
  DefaultQueryCompiler,
  OperatorNode,
  PrimitiveValueListNode,
  QueryId,
  RootOperationNode,
  ValueNode,
} from 'kysely';
import type { Statement } from '../driver.js';
import { kysely } from '../load-kysely.js';
import { formatInstant, toScalar } from '../values.js';

export interface MysqlStatement extends Statement {
  /** The positions of the values that are compared with a column. */
  readonly compared?: readonly number[];
}

export const COMPARISONS = new Set(['=', '!=', '<>', '<', '<=', '>', '>=', '<=>', 'in', 'not in']);
const EXACT_NUMBER = /^-?\d{1,35}(?:\.(\d{1,30}))?$/;

/** MySQL can bind no list as one value. Past this length, the items are written as hexadecimal literals. */
export const LONG_LIST = 10_000;

export function mysqlCompiler(): new () => DefaultQueryCompiler {
  return class extends kysely().MysqlQueryCompiler {
    #compared: number[] = [];

    override compileQuery(node: RootOperationNode, queryId: QueryId): CompiledQuery & MysqlStatement {
      this.#compared = [];
      return { ...super.compileQuery(node, queryId), compared: this.#compared };
    }

    protected override visitBinaryOperation(node: BinaryOperationNode): void {
      const { leftOperand, rightOperand } = node;
      const { operator = '' } = node.operator as Partial<OperatorNode>;
      const isValue = rightOperand.kind === 'ValueNode' && !(rightOperand as ValueNode).immediate;
      const isList = rightOperand.kind === 'PrimitiveValueListNode';
      if (operator === '' || (!isValue && !isList)) return super.visitBinaryOperation(node);

      this.visitNode(leftOperand);
      this.append(` ${operator} `);
      const { values } = rightOperand as PrimitiveValueListNode;
      if (isList && values.length > LONG_LIST) return this.append(`(${values.map(hexLiteral).join(', ')})`);
      if (isValue && (operator === '+' || operator === '-'))
        return this.#appendTerm(rightOperand as ValueNode);

      const first = this.numParameters;
      this.visitNode(rightOperand);
      if (leftOperand.kind !== 'ReferenceNode' || !COMPARISONS.has(operator)) return;
      for (let position = first; position < this.numParameters; position++) this.#compared.push(position);
    }

    /** A bound number would make the sum a double, which rounds big integers and decimals. */
    #appendTerm(node: ValueNode): void {
      const value = node.value as string | number | bigint | object;
      const match = typeof value === 'object' ? null : EXACT_NUMBER.exec(String(value));
      if (!match) return this.visitNode(node);
      this.append('cast(');
      this.visitNode(node);
      this.append(` as decimal(65, ${match[1]?.length ?? 0}))`);
    }
  };
}

/** Only hexadecimal digits come from the value, so no setting of the server can make it SQL. */
function hexLiteral(item: unknown): string {
  const value = toScalar(item);
  if (value === null) return 'null';
  if (isUint8Array(value)) return `x'${Buffer.from(value).toString('hex')}'`;
  const text =
    typeof value === 'object' ? formatInstant(value) : String(typeof value === 'boolean' ? +value : value);
  return `_utf8mb4 x'${Buffer.from(text).toString('hex')}'`;
}
