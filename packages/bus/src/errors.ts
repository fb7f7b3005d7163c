import { inspect } from 'node:util';
import { TenonError } from '@tenonjs/contracts';

export function show(value: unknown): string {
  return inspect(value, { depth: 0, maxStringLength: 40, maxArrayLength: 5 });
}

export function invalidOption(option: string, value: unknown, expected: string): TenonError {
  return new TenonError('E_OPTION_INVALID', `${option} cannot be ${show(value)}.`, {
    hint: `Give ${expected}.`,
  });
}

export function batchMissing(id: string): TenonError {
  return new TenonError('E_BATCH_MISSING', `The batch or chain ${id} is not in the store.`, {
    hint: 'It was pruned or rolled back, or this process uses another store than the one that dispatched it.',
  });
}

export function codeOf(error: unknown): unknown {
  return (Object(error) as { code?: unknown }).code;
}

export function warn(error: unknown): void {
  const code = codeOf(error);
  process.emitWarning(String((Object(error) as Partial<Error>).message ?? error), {
    code: typeof code === 'string' ? code : undefined,
    detail: inspect(error, { depth: 1 }),
  });
}
