import { inspect, isDeepStrictEqual } from 'node:util';

const show = (value: unknown): string => inspect(value, { depth: 6, maxArrayLength: 12, breakLength: 160 });

/** Throws unless every contender gave the expected result, so that they cannot all be wrong alike either. */
export function requireAgreement(expected: unknown, results: Readonly<Record<string, unknown>>): void {
  if (expected === undefined) throw new Error('The row expects no result.');
  if (Object.keys(results).length < 2) throw new Error('A row needs two contenders.');
  const wrong = Object.entries(results).filter(([, result]) => !isDeepStrictEqual(result, expected));
  if (wrong.length === 0) return;
  const lines = wrong.map(([name, result]) => `${name} gave ${show(result)}`);
  throw new Error([`The results disagree. Expected ${show(expected)}`, ...lines].join('\n'));
}
