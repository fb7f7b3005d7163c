import { TenonError } from '@tenonjs/contracts';
import { invalidQuery, kindOf, quoted, undefinedValue } from '../errors.js';
import { needsWidening, widened } from '../model/statements.js';
import { isExpression, type Operator } from '../table-query.js';
import type { Alternatives, Condition, Subject } from './spec.js';

const FAMILIES = new Map<unknown, 'equal' | 'unequal' | 'range' | 'pattern'>([
  ['=', 'equal'],
  ['!=', 'unequal'],
  ['<>', 'unequal'],
  ['<', 'range'],
  ['<=', 'range'],
  ['>', 'range'],
  ['>=', 'range'],
  ['like', 'pattern'],
  ['not like', 'pattern'],
]);

export function toOperator(given: unknown): Operator {
  const operator = typeof given === 'string' ? given.toLowerCase() : given;
  if (FAMILIES.has(operator)) return operator as Operator;
  const hint = `Use one of: ${[...FAMILIES.keys()].join(', ')}.`;
  throw new TenonError('E_OPERATOR_UNKNOWN', `${quoted(given)} is not an operator.`, { hint });
}

/** A value that the column cannot hold equals none of its rows. The databases would each convert it their own way. */
export function compare(subject: Subject, givenOperator: unknown, value: unknown): Condition {
  const operator = toOperator(givenOperator);
  const family = FAMILIES.get(operator);
  const { field } = subject;
  if (family === 'pattern') checkPattern(subject, value);
  if (!field || family === 'pattern' || isExpression(value)) {
    if (value === undefined) throw undefinedValue('The value of a condition');
    return (target, place) => target.where(subject.reference(place), operator, value);
  }
  const stored = field.comparable(value, family === 'range' ? operator : undefined);
  if (stored !== undefined) return compareStored(subject as Required<Subject>, operator, stored);
  if (family === 'equal') return amongStored(subject, []);
  if (family === 'unequal') return compare(subject, '!=', null);
  throw invalidQuery(
    `${field.label} cannot be compared by ${operator} with the value given.`,
    `It takes ${field.settings.type.takes}.`,
  );
}

export function compareStored(subject: Required<Subject>, operator: Operator, stored: unknown): Condition {
  return (target, place) =>
    target.where(
      subject.reference(place),
      operator,
      stored === null ? null : widened(place.db, subject.field, stored),
    );
}

export function among(subject: Subject, values: unknown): Condition {
  if (isExpression(values)) return (target, place) => target.whereIn(subject.reference(place), values);
  if (values === undefined) throw undefinedValue('The list of a condition');
  if (typeof values !== 'object' || values === null || !(Symbol.iterator in values)) {
    throw invalidQuery(
      `whereIn() needs a list, not ${kindOf(values)}.`,
      'Give an array, a Set or a subquery.',
    );
  }
  const { field } = subject;
  const list = [...(values as Iterable<unknown>)];
  // A null in the list would match nothing, and make `not in` match nothing at all.
  const stored = field
    ? list.map((value) => field.comparable(value)).filter((value) => value !== undefined)
    : list;
  const listed = amongStored(
    subject,
    stored.filter((value) => value !== null),
  );
  return stored.includes(null) ? anyOf([[listed], [compare(subject, '=', null)]])! : listed;
}

export function amongStored(subject: Subject, list: readonly unknown[]): Condition {
  return (target, place) => {
    const column = subject.reference(place);
    const isWidened = list.length > 0 && subject.field && needsWidening(place.db, subject.field);
    if (!isWidened) return target.whereIn(column, list);
    return target.where(column, '=', place.db.raw('any(cast(? as bigint[]))', [`{${list.join()}}`]));
  };
}

export function between(subject: Subject, range: unknown): Condition {
  if (!Array.isArray(range) || range.length !== 2) {
    throw invalidQuery(`A range is two values, not ${kindOf(range)}.`, 'Give [lowest, highest].');
  }
  return allOf([compare(subject, '>=', range[0]), compare(subject, '<=', range[1])]);
}

export function like(subject: Subject, pattern: string): Condition {
  checkPattern(subject, pattern);
  return (target, place) => target.whereLike(subject.reference(place), pattern);
}

function checkPattern({ field }: Subject, pattern: unknown): void {
  if (pattern === undefined) throw undefinedValue('A pattern');
  if (typeof pattern === 'string' && (!field || field.kind === 'string' || field.kind === 'enum')) return;
  throw invalidQuery(
    'A pattern is text, and so is the column that it is matched with.',
    "Give text such as '%word%'.",
  );
}

export function not(condition: Condition | undefined): Condition | undefined {
  return condition && ((target, place) => target.whereNot((group) => void condition(group, place)));
}

export function allOf(conditions: readonly Condition[]): Condition {
  return (target, place) => {
    for (const condition of conditions) condition(target, place);
  };
}

/** One condition, in parentheses where it has an `or`. */
export function anyOf(alternatives: Alternatives): Condition | undefined {
  if (alternatives.length <= 1) return alternatives[0] && allOf(alternatives[0]);
  return (target, place) =>
    target.where((outer) => {
      for (const conditions of alternatives) outer.orWhere((inner) => void allOf(conditions)(inner, place));
    });
}
