import type { Notation } from './convention.js';

type DecimalMark = 'point' | 'comma';

// Groups of three, or of two before the last, as in India.
const pattern = (group: string, mark: string): RegExp =>
  new RegExp(
    String.raw`^([+-]?)(\d*|[1-9]\d{0,2}(?:${group}\d{3})+|[1-9]\d?(?:${group}\d{2})+${group}\d{3})(?:${mark}(\d*))?(?:e([+-]?\d\d?))?$`,
    'i',
  );

const WITH_POINT = pattern("[, '’]", String.raw`\.`);
const WITH_COMMA = pattern("[. '’]", ',');

/** Every meaning is plain decimal text with no spare zeros, such as `1234.5`. It never passes through a float. */
export const numbers: Notation<DecimalMark> = {
  styles: ['point', 'comma'],
  remedy: 'Write numbers without thousands separators, and prices with two decimals.',
  readings: (cell) => ({
    point: decimalText(WITH_POINT.exec(cell)),
    comma: decimalText(WITH_COMMA.exec(cell)),
  }),
};

function decimalText(match: RegExpExecArray | null): string | undefined {
  const [, sign = '', grouped = '', fraction = '', exponent] = match ?? [];
  const whole = grouped.replaceAll(/\D/g, '');
  if (whole === '' && fraction === '') return undefined;

  const point = whole.length + Number(exponent ?? 0);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, '');
  const text = after ? `${before}.${after}` : before;
  return sign === '-' && text !== '0' ? `-${text}` : text;
}

const CURRENCY = /^(\p{Sc}|[A-Z]{3})\s?(?=[\d.,+-])|(?<=\d)\s?(\p{Sc}|[A-Z]{3})$/u;
const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'));

/** Takes `€` or `EUR` off either end of a price. */
export function splitCurrency(cell: string): { amount: string; currency?: string } {
  const match = CURRENCY.exec(cell);
  const currency = match?.[1] ?? match?.[2];
  if (!currency || /[¢￠]/.test(currency) || (currency.length === 3 && !CURRENCY_CODES.has(currency)))
    return { amount: cell };
  return { amount: cell.replace(CURRENCY, ''), currency };
}
