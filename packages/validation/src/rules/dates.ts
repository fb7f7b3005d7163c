import { ambient } from '../ambient.js';
import { isDate, writtenOf } from '../values.js';
import { judgeField } from './conditions.js';
import { compileDateFormat, instantOf, type DateReader } from './date-format.js';
import { listParameters, noParameters } from './parameters.js';
import { checkThat, type RuleDefinition, type RuleUse } from './rule.js';

const TIME = String.raw`(?<hour>[01]?\d|2[0-3]):(?<minute>[0-5]\d)(?::(?<second>[0-5]\d)(?:\.(?<fraction>\d+))?)?(?: ?(?<half>[ap]m))?(?: ?(?<zone>Z|UTC|GMT|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?))?`;
// `Date.parse` differs between engines, and reads "item 1" as a date.
const DATES = [
  String.raw`(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
  String.raw`(?<month>\d\d?)/(?<day>\d\d?)/(?<year>\d{4})`,
  String.raw`(?<day>\d\d?)[-.](?<month>\d\d?)[-.](?<year>\d{4})`,
  String.raw`(?:(?<weekday>[a-z]{3,9}),? )?(?<day>\d\d?)(?:st|nd|rd|th)?[ -](?<monthName>[a-z]{3,9}),?[ -](?<year>\d{4})`,
  String.raw`(?:(?<weekday>[a-z]{3,9}),? )?(?<monthName>[a-z]{3,9}) (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})`,
].map((date) => new RegExp(`^${date}(?:[T ]${TIME})?$`, 'i'));
const TIME_ALONE = new RegExp(`^${TIME}$`, 'i');
const RELATIVE =
  /^(now|today|tomorrow|yesterday)? ?(?:([+-]?\d+) ?(second|minute|hour|day|week|month|year)s?( ago)?)?$/i;
const DAY = 86_400_000;
const UNITS: Readonly<Record<string, number>> = {
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: DAY,
  week: 7 * DAY,
};
const DAY_OFFSETS: Readonly<Record<string, number>> = { yesterday: -DAY, today: 0, tomorrow: DAY };

function readDate(value: unknown): number | undefined {
  if (typeof value !== 'string' && isDate(value)) return Number.isNaN(+value) ? undefined : +value;
  const text = writtenOf(value) ?? '';
  for (const pattern of DATES) {
    const parts = pattern.exec(text)?.groups;
    if (parts) return instantOf(parts);
  }
  return undefined;
}

/** `today`, `+2 weeks` or `18 years ago`, worked out each time that it is called. */
function relativeDate(text: string): (() => number) | undefined {
  const spelled = text
    .toLowerCase()
    .replace(/^next /, '+1 ')
    .replace(/^last /, '-1 ');
  const [whole, base = 'now', count = '0', unit = 'day', ago] = RELATIVE.exec(spelled) ?? [];
  if (!whole) return undefined;
  const amount = Number(count) * (ago ? -1 : 1);
  return () => {
    const now = ambient.now?.() ?? Date.now();
    const offset = DAY_OFFSETS[base];
    const date = new Date(offset === undefined ? now : now - (now % DAY) + offset);
    const length = UNITS[unit];
    return length
      ? +date + amount * length
      : date.setUTCMonth(date.getUTCMonth() + amount * (unit === 'year' ? 12 : 1));
  };
}

function formatReader(use: RuleUse, formats: readonly string[]): (value: unknown) => number | undefined {
  const readers = formats.map(
    (format): DateReader =>
      compileDateFormat(format) ??
      use.refuse(
        `cannot read the format "${format}"`,
        'Put a backslash before a letter that stands for itself.',
      ),
  );
  return (value) => {
    const text = writtenOf(value);
    return text === undefined
      ? undefined
      : readers.map((read) => read(text)).find((instant) => instant !== undefined);
  };
}

function momentReader(use: RuleUse, formats: readonly string[]): (value: unknown) => number | undefined {
  const byFormat = formatReader(use, formats);
  return (value) => {
    const instant = byFormat(value) ?? readDate(value);
    const time =
      instant === undefined && typeof value === 'string' ? TIME_ALONE.exec(value)?.groups : undefined;
    return time ? instantOf(time) : instant;
  };
}

function ordered(words: string, accepts: (order: number) => boolean): RuleDefinition & { output: 'text' } {
  return {
    output: 'text',
    build(use) {
      const given = use.parameters || use.refuse('needs a date or a field', 'For example: after:today.');
      const read = momentReader(use, use.field.dateFormats);
      const fixed = read(given);
      const moment = fixed === undefined ? relativeDate(given) : (): number => fixed;
      // Taken for a field that was not given, such text would let every date pass `after`.
      if (!moment && /^\d+[-/]|^[+-]|\s/.test(given) && !use.isDeclared(given))
        use.refuse('has a date that cannot be read', 'Write it as 2030-01-31, today or +2 weeks.');
      const otherFormats = use.ruleOf(given, 'date_format');
      const readOther = otherFormats
        ? momentReader(use, listParameters({ ...use, parameters: otherFormats }, ''))
        : read;
      const limit =
        moment ?? judgeField(given, (other) => (other == null || other === '' ? null : readOther(other)));
      return checkThat(
        use,
        `must be a date ${words} ${moment ? given : use.labelOf(given)}`,
        (value, position) => {
          const [instant, bound] = [read(value), limit(position)];
          // As in Laravel, a field that was not given comes before every date.
          return instant !== undefined && bound !== undefined && accepts(instant - (bound ?? -Infinity));
        },
      );
    },
  };
}

export const DATE_RULES = {
  date: {
    output: 'text',
    build(use) {
      noParameters(use);
      return checkThat(use, 'must be a date', (value) => readDate(value) !== undefined);
    },
  },
  date_format: {
    output: 'text',
    build(use) {
      const formats = listParameters(use, 'date_format:Y-m-d');
      const read = formatReader(use, formats);
      return checkThat(
        use,
        `must have the format ${formats.join(' or ')}`,
        (value) => read(value) !== undefined,
      );
    },
  },
  date_equals: ordered('equal to', (order) => order === 0),
  before: ordered('before', (order) => order < 0),
  before_or_equal: ordered('no later than', (order) => order <= 0),
  after: ordered('after', (order) => order > 0),
  after_or_equal: ordered('no earlier than', (order) => order >= 0),
} satisfies Record<string, RuleDefinition>;
