import { invalidRequest, overLimit } from '../errors.js';
import type { Limits } from './limits.js';

export interface OperationRequest {
  readonly query: string;
  readonly variables?: Readonly<Record<string, unknown>> | null | undefined;
  readonly operationName?: string | null | undefined;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Checks the shape of what a client sent, over any transport. */
export function checkOperationRequest(sent: unknown, limits: Limits): OperationRequest {
  if (Array.isArray(sent))
    throw invalidRequest('A batch of operations is not supported. Send one at a time.');
  if (!isRecord(sent)) throw invalidRequest('The request must be an object.');
  const { query, variables, operationName, extensions } = sent;
  if (typeof query !== 'string') throw invalidRequest('The request needs a "query" that is text.');
  if (typeof (operationName ?? '') !== 'string') throw invalidRequest('"operationName" must be text.');
  if (!isRecord(variables ?? {})) throw invalidRequest('"variables" must be an object.');
  if (!isRecord(extensions ?? {})) throw invalidRequest('"extensions" must be an object.');
  if (isDeeperThan(variables, limits.variableDepth)) {
    throw overLimit(
      `The variables are more than ${limits.variableDepth} levels deep.`,
      'limits.variableDepth',
    );
  }
  return { query, variables, operationName: operationName || undefined } as OperationRequest;
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(inner, levels - 1));
}
