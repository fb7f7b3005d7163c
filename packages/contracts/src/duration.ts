import { TenonError } from './error.js';

/** Seconds as a number, or text with a unit, such as `'500ms'` and `'10m'`. */
export type Duration = number | `${number}${'ms' | 's' | 'm' | 'h' | 'd' | 'w'}`;

const UNIT_MILLISECONDS = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };
const DURATION = /^(\d{1,15}(?:\.\d{1,15})?|\.\d{1,15}) ?(ms|s|m|h|d|w)?$/;

/** Text without a unit is seconds, because environment variables can only hold text. */
export function toMilliseconds(duration: Duration | (string & {})): number {
  let milliseconds = Number.NaN;
  if (typeof duration === 'number') milliseconds = duration * 1e3;
  else if (typeof duration === 'string') {
    const [, amount, unit = 's'] = DURATION.exec(duration.trim()) ?? [];
    milliseconds = Number(amount) * UNIT_MILLISECONDS[unit as keyof typeof UNIT_MILLISECONDS];
  }
  if (milliseconds >= 0 && milliseconds <= Number.MAX_SAFE_INTEGER) {
    // A tiny duration must not become 0, which often means "no limit".
    return milliseconds === 0 ? 0 : Math.max(1, Math.round(milliseconds));
  }
  const shown = typeof duration === 'string' ? JSON.stringify(duration.slice(0, 40)) : String(duration);
  throw new TenonError('E_INVALID_DURATION', `${shown} is not a duration.`, {
    hint: "Give seconds as a number that is not negative, or text such as '500ms', '30s', '10m', '2h', '1d' or '1w'.",
  });
}
