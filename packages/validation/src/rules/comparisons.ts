import { keysOf, remember, valueAt, type Position } from '../paths.js';
import { countOf, isSame, numberOf } from '../values.js';
import { judgeField } from './conditions.js';
import { compareExact, decimalOf, type Decimal } from './decimal.js';
import { listParameters, oneParameter } from './parameters.js';
import { checkThat, type RuleDefinition } from './rule.js';
import { extentOf } from './size.js';

interface Measure {
  readonly value: unknown;
  readonly number: number | undefined;
  readonly extent: number | undefined;
  /** Kept, because one long number may be compared with every row. */
  exact?: Decimal;
}

const measure = (value: unknown): Measure => ({ value, number: numberOf(value), extent: extentOf(value) });

const exactOf = (measured: Measure): Decimal => (measured.exact ??= decimalOf(String(measured.value)));

/** Two numbers compare by value, and two others of one type by size. Anything else gives NaN. */
function compare(a: Measure, b: Measure): number {
  if (a.number !== undefined && b.number !== undefined) {
    return a.number - b.number || compareExact(exactOf(a), exactOf(b));
  }
  const isAlike = typeof a.value === typeof b.value && (a.value === null) === (b.value === null);
  return isAlike ? (a.extent ?? NaN) - (b.extent ?? NaN) : NaN;
}

function ordered(words: string, accepts: (order: number) => boolean): RuleDefinition {
  return {
    build(use) {
      const name = oneParameter(use, 'gt:0, or gt:minimum');
      const bound = measure(name);
      if (bound.number !== undefined) {
        return checkThat(
          use,
          `must be ${words} ${name}`,
          (value) => numberOf(value) !== undefined && accepts(compare(measure(value), bound)),
        );
      }
      const other = judgeField(name, measure);
      return checkThat(use, `must be ${words} ${use.labelOf(name)}`, (value, position) =>
        accepts(compare(measure(value), other(position))),
      );
    },
  };
}

/** The other value's keys are counted once, however many rows are compared with it. */
function isSameAt(value: unknown, other: unknown, position: Position): boolean {
  if (typeof value !== 'object') return value === other;
  const counts = remember(position, isSameAt, () => new Map<unknown, number | undefined>());
  return isSame(value, other, (part) => {
    if (!counts.has(part)) counts.set(part, countOf(part));
    return counts.get(part);
  });
}

export const COMPARISON_RULES = {
  gt: ordered('greater than', (order) => order > 0),
  gte: ordered('at least', (order) => order >= 0),
  lt: ordered('less than', (order) => order < 0),
  lte: ordered('at most', (order) => order <= 0),
  same: {
    build(use) {
      const name = oneParameter(use, 'same:email');
      const keys = keysOf(name);
      return checkThat(use, `must match ${use.labelOf(name)}`, (value, position) =>
        isSameAt(value, valueAt(keys, position) ?? null, position),
      );
    },
  },
  different: {
    build(use) {
      const names = listParameters(use, 'different:old_password');
      const others = names.map(keysOf);
      return checkThat(use, `must differ from ${names.map(use.labelOf).join(' and ')}`, (value, position) =>
        others.every((keys) => !isSameAt(value, valueAt(keys, position), position)),
      );
    },
  },
  confirmed: {
    build(use) {
      const own = use.field.keys;
      const keys =
        use.parameters === undefined
          ? own.with(-1, `${own.at(-1)}_confirmation`)
          : keysOf(oneParameter(use, 'confirmed:repeat'));
      return checkThat(use, 'does not match its confirmation', (value, position) =>
        isSameAt(value, valueAt(keys, position) ?? null, position),
      );
    },
  },
} satisfies Record<string, RuleDefinition>;
