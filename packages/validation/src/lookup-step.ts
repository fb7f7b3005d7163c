import { TenonError, type PresenceQuery, type PresenceVerifier } from '@tenonjs/contracts';
import { ambient } from './ambient.js';
import { WILDCARD } from './paths.js';
import { listParameters } from './rules/parameters.js';
import type { RuleUse } from './rules/rule.js';
import type { Refusal, Step } from './step.js';

type Where = PresenceQuery['where'][number];

/** `unique:table,column,except,idColumn,…conditions` and `exists:table,column,…conditions`. */
export function lookupStep(use: RuleUse, refusal: Refusal, given: PresenceVerifier | undefined): Step {
  const [source = '', named, ...rest] = listParameters(use, `${refusal.rule}:users,email`);
  const dot = source.indexOf('.');
  const [connection, table] = [dot === -1 ? undefined : source.slice(0, dot), source.slice(dot + 1)];
  const column = named && named !== 'NULL' ? named : use.field.keys.findLast((key) => key !== WILDCARD);
  const mustExist = refusal.rule === 'exists';
  const where: Where[] = [];
  if (!mustExist) {
    const [except, idColumn] = rest.splice(0, 2);
    if (except && /^\[.*\]$/.test(except))
      use.refuse('would let the input choose the row to ignore', "Write the row's own id in its place.");
    if (except && except.toUpperCase() !== 'NULL')
      where.push({ column: idColumn || 'id', value: except, negated: true });
  }
  if (!table || !column || rest.length % 2 === 1) {
    return use.refuse(
      'needs a table, a column, and a value for each condition',
      'For example: exists:users,id,active,1.',
    );
  }
  for (let index = 0; index < rest.length; index += 2)
    where.push(conditionOf(rest[index] as string, rest[index + 1] as string));

  return (value, { inTurn }) =>
    inTurn(async () => {
      const verifier = given ?? ambient.presence?.();
      if (!verifier) {
        throw new TenonError(
          'E_PRESENCE_VERIFIER_MISSING',
          `The rule "${refusal.rule}" has no database to ask.`,
          {
            hint: 'Validate inside an application that has a database, or pass the option "presence".',
          },
        );
      }
      for (const item of new Set<unknown>(Array.isArray(value) ? value : [value])) {
        const isScalar = typeof item === 'string' || typeof item === 'number' || typeof item === 'boolean';
        if (
          !isScalar ||
          (await verifier.exists({ connection, table, column, value: item, where })) !== mustExist
        )
          return [refusal];
      }
      return { value };
    });
}

function conditionOf(column: string, text: string): Where {
  if (text === 'NULL' || text === 'NOT_NULL') return { column, value: null, negated: text !== 'NULL' };
  const negated = text.startsWith('!');
  return { column, value: negated ? text.slice(1) : text, negated };
}
