import { inspect, types } from 'node:util';
import { TenonError } from '@tenonjs/contracts';

const MAX_CAUSES = 10;
const MAX_LENGTH = 16_000;

export function asError(thrown: unknown): Error {
  if (types.isNativeError(thrown) || thrown instanceof Error) return thrown;
  const shown = typeof thrown === 'string' ? thrown : inspect(thrown, { depth: 0 });
  return new TenonError('E_NON_ERROR_THROWN', `Something other than an Error was thrown: ${shown}`, {
    hint: 'Throw an Error, which carries a stack.',
    cause: thrown,
  });
}

/** The error and then its causes, bounded because causes can form a circle. */
export function causeChain(error: unknown): unknown[] {
  const chain: unknown[] = [];
  let link = error;
  while (link !== undefined && chain.length < MAX_CAUSES && !chain.includes(link)) {
    chain.push(link);
    link = (Object(link) as { cause?: unknown }).cause;
  }
  return chain;
}

/** For the failed jobs. Leaves out an error's other fields, where clients keep requests and credentials. */
export function errorText(error: Error): string {
  const parts = causeChain(error).map((link) => {
    if (!types.isNativeError(link) && !(link instanceof Error)) return inspect(link, { depth: 0 });
    const { name, message, stack, code, hint } = link as Error & { code?: unknown; hint?: unknown };
    const frames = String(stack).split('\n');
    return [
      `${name}${typeof code === 'string' ? ` [${code}]` : ''}: ${String(message).slice(0, MAX_LENGTH / 4)}`,
      ...(typeof hint === 'string' ? [`Hint: ${hint}`] : []),
      ...frames.filter((line) => line.startsWith('    at ')),
    ].join('\n');
  });
  // PostgreSQL refuses a NUL in text, and the job could then never be recorded as failed.
  return parts.join('\nCaused by: ').slice(0, MAX_LENGTH).replaceAll('\0', '\\0');
}
