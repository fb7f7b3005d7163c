import { inspect } from 'node:util';
import { TenonError } from '@tenonjs/contracts';

const LONGEST_SHOWN = 2000;

/** What every assertion throws. Any runner reports it as a failed test. */
export class TestFailure extends TenonError {
  constructor(message: string, options: { cause?: unknown } = {}) {
    super('E_TEST_FAILED', message, options);
  }
}

export function fail(message: string): never {
  throw new TestFailure(message);
}

/** The test itself is at fault. Runners print only the message, so the hint is part of it. */
export function misuse(code: string, message: string, hint: string): TenonError {
  return new TenonError(code, `${message} ${hint}`, { hint });
}

export function show(value: unknown): string {
  return shorten(inspect(value, { depth: 6, breakLength: 100, maxStringLength: LONGEST_SHOWN }));
}

export function shorten(text: string): string {
  const more = text.length - LONGEST_SHOWN;
  return more > 0 ? `${text.slice(0, LONGEST_SHOWN)}… (${more} more characters)` : text;
}

/** A heading with one item on each line below it, or `whenEmpty`. */
export function listing(heading: string, items: readonly string[], whenEmpty: string): string {
  if (items.length === 0) return whenEmpty;
  const lines = items.slice(0, 20).map((item) => `  ${item.replaceAll('\n', '\n  ')}`);
  if (items.length > lines.length) lines.push(`  … and ${items.length - lines.length} more`);
  return [heading, ...lines].join('\n');
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}
