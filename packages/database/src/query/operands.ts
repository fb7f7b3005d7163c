import { isDate, isUint8Array } from 'node:util/types';
import { TenonError } from '@tenonjs/contracts';
import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import type { Row } from '../driver.js';
import { invalidQuery, show } from '../errors.js';
import { kysely } from '../load-kysely.js';
import type { Direction, Operator } from './types.js';

export type Condition = Expression<SqlBool>;

const OPERATORS = ['=', '!=', '<>', '<', '<=', '>', '>=', 'like', 'not like'];

let builder: ExpressionBuilder<Record<string, Row>, string> | undefined;

export function eb(): ExpressionBuilder<Record<string, Row>, string> {
  return (builder ??= kysely().expressionBuilder<Record<string, Row>, string>());
}

export function isExpression(value: unknown): value is Expression<unknown> {
  return typeof (value as Partial<Expression<unknown>> | null | undefined)?.toOperationNode === 'function';
}

export function checkName(name: unknown, kind = 'column'): string {
  // Kysely drops what follows a third dot or a second alias.
  if (typeof name === 'string' && name !== '' && !/\0|\..*\..*\.| as .* as /s.test(name)) return name;
  throw invalidQuery(`${show(name)} is not the name of a ${kind}.`, 'Give a name, or use db.raw() for SQL.');
}

/** A name is always quoted, so it cannot become SQL. */
export function reference(column: unknown): Expression<unknown> {
  return isExpression(column) ? column : eb().ref(checkName(column));
}

export function checkOperator(operator: unknown): Operator {
  const known = typeof operator === 'string' ? operator.toLowerCase() : '';
  if (OPERATORS.includes(known)) return known as Operator;
  throw new TenonError('E_OPERATOR_UNKNOWN', `${show(operator)} is not an operator.`, {
    hint: `Use one of: ${OPERATORS.join(', ')}.`,
  });
}

export function checkDirection(direction: unknown): Direction {
  const known = typeof direction === 'string' ? direction.toLowerCase() : '';
  if (known === 'asc' || known === 'desc') return known;
  throw new TenonError('E_DIRECTION_UNKNOWN', `${show(direction)} is not a sort direction.`, {
    hint: "Use 'asc' or 'desc'.",
  });
}

/** Refuses what a missing field or a crafted query string would turn into a wider condition. */
export function checkComparable(column: unknown, value: unknown): unknown {
  if (value === undefined) {
    throw new TenonError('E_VALUE_UNDEFINED', `The condition on ${show(column)} has the value undefined.`, {
      hint: 'Give a value, use whereNull(), or add the condition with when().',
    });
  }
  const isObject = typeof value === 'object' && value !== null && !isDate(value) && !isUint8Array(value);
  if (typeof value === 'function' || (isObject && !isExpression(value))) {
    throw invalidQuery(
      `${show(column)} cannot be compared with ${show(value)}.`,
      'For a list, use whereIn().',
    );
  }
  return value;
}

export function compare(column: unknown, givenOperator: unknown, value: unknown): Condition {
  const operator = checkOperator(givenOperator);
  if (checkComparable(column, value) !== null) return eb()(reference(column), operator, value);
  if (operator === '=') return eb()(reference(column), 'is', null);
  if (operator === '!=' || operator === '<>') return eb()(reference(column), 'is not', null);
  throw invalidQuery(`${show(column)} ${operator} null is never true.`, 'Use whereNull() or whereNotNull().');
}

export function checkCount(what: string, count: unknown, least: number): number {
  if (Number.isSafeInteger(count) && (count as number) >= least) return count as number;
  throw invalidQuery(`${what} cannot be ${show(count)}.`, `Give a whole number from ${least}.`);
}
