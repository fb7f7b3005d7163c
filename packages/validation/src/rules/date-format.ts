const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const short = (names: string[]): string[] => names.map((name) => name.slice(0, 3));
const OFFSET = '[+-](?:[01]\\d|2[0-3])';

/** PHP's format letters: the part that each gives, and its pattern. */
const LETTERS: Readonly<Record<string, readonly [string, string]>> = {
  Y: ['year', '\\d{4}'],
  y: ['shortYear', '\\d\\d'],
  m: ['month', '\\d\\d'],
  n: ['month', '[1-9]\\d?'],
  F: ['monthName', MONTHS.join('|')],
  M: ['monthName', short(MONTHS).join('|')],
  d: ['day', '\\d\\d'],
  j: ['day', '[1-9]\\d?'],
  S: ['suffix', 'st|nd|rd|th'],
  l: ['weekday', DAYS.join('|')],
  D: ['weekday', short(DAYS).join('|')],
  H: ['hour', '[01]\\d|2[0-3]'],
  G: ['hour', '1?\\d|2[0-3]'],
  h: ['hour', '0[1-9]|1[0-2]'],
  g: ['hour', '1[0-2]|[1-9]'],
  A: ['half', 'AM|PM'],
  a: ['half', 'am|pm'],
  i: ['minute', '[0-5]\\d'],
  s: ['second', '[0-5]\\d'],
  v: ['fraction', '\\d{3}'],
  u: ['fraction', '\\d{6}'],
  P: ['zone', `${OFFSET}:[0-5]\\d`],
  p: ['zone', `Z|${OFFSET}:[0-5]\\d`],
  O: ['zone', `${OFFSET}[0-5]\\d`],
  T: ['zone', `Z|UTC|GMT|${OFFSET}:[0-5]\\d`],
  e: ['zone', `Z|UTC|GMT|${OFFSET}:[0-5]\\d`],
  U: ['epoch', '-?\\d{1,12}'],
};

export type DateReader = (text: string) => number | undefined;

/** Undefined when the format has a letter that cannot be read. */
export function compileDateFormat(format: string): DateReader | undefined {
  const parts: string[] = [];
  let source = '';
  for (const [token] of format.matchAll(/\\?[^]/g)) {
    const letter = LETTERS[token];
    if (letter) parts.push(letter[0]);
    else if (/^[a-z]$/i.test(token)) return undefined;
    source += letter
      ? `(${letter[1]})`
      : `\\u${token
          .charCodeAt(token.length - 1)
          .toString(16)
          .padStart(4, '0')}`;
  }
  const pattern = new RegExp(`^${source}$`);
  return (text) => {
    const match = pattern.exec(text);
    return match
      ? instantOf(Object.fromEntries(parts.map((part, index) => [part, match[index + 1]])))
      : undefined;
  };
}

/** Milliseconds since 1970, or undefined for a day that does not exist. Without a zone, the time is in UTC. */
export function instantOf(parts: Readonly<Record<string, string | undefined>>): number | undefined {
  const { epoch, shortYear, monthName, weekday, half, zone = '' } = parts;
  if (epoch) return Number(epoch) * 1000;
  const year = shortYear ? Number(shortYear) + (shortYear < '70' ? 2000 : 1900) : Number(parts.year ?? 1970);
  const month = monthName
    ? MONTHS.findIndex((name) => name.toLowerCase().startsWith(monthName.toLowerCase()))
    : Number(parts.month ?? 1) - 1;
  const day = Number(parts.day ?? 1);
  const date = new Date(0);
  date.setUTCFullYear(year, month, day);
  if (year === 0 || date.getUTCMonth() !== month || date.getUTCDate() !== day) return undefined;
  if (weekday && parts.day && !DAYS[date.getUTCDay()]?.toLowerCase().startsWith(weekday.toLowerCase()))
    return undefined;
  const clock = Number(parts.hour ?? 0);
  const hour = half ? (clock % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : clock;
  const [, sign = '', hours = '0', minutes = '0'] = /^([+-])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  const offset = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
  const seconds = (hour * 60 + Number(parts.minute ?? 0) - offset) * 60 + Number(parts.second ?? 0);
  return date.getTime() + (seconds + Number(`0.${parts.fraction ?? 0}`)) * 1000;
}
