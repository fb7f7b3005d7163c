import { inspect } from 'node:util';
import { TenonError } from '@tenonjs/contracts';
import type { Channel } from './channel.js';
import { visible } from './visible.js';

const MOST_CAUSES = 20;

export function reportError(error: unknown, debug: boolean, channel: Channel): string {
  const { code, hint } = Object(error) as { code?: unknown; hint?: unknown };
  const lines = [channel.paint('red', visible(headline(error, typeof code === 'string' ? code : undefined)))];
  if (typeof hint === 'string') lines.push(`Hint: ${visible(hint)}`);
  if (debug || !(error instanceof TenonError)) {
    lines.push(...trace(error).map((line) => channel.paint('dim', visible(line))));
  }
  return `${lines.join('\n')}\n`;
}

function headline(error: unknown, code?: string): string {
  const { name = 'Error', message } = Object(error) as Partial<Error>;
  if (typeof message !== 'string') return `Error: ${typeof error === 'string' ? error : inspect(error)}`;
  const prefix = `${code ?? name}: `;
  return message.startsWith(prefix) ? message : prefix + message;
}

/** Frames and causes only. An error's other fields can hold a whole client with its password. */
function trace(error: unknown): string[] {
  const lines: string[] = [];
  // A Set visits what is added to it meanwhile, and adds nothing twice, so a circle of causes ends.
  const chain = new Set([error]);
  for (const current of chain) {
    const { stack, cause, errors, code } = Object(current) as Record<string, unknown>;
    if (current !== error)
      lines.push(`Caused by ${headline(current, typeof code === 'string' ? code : undefined)}`);
    if (typeof stack === 'string') lines.push(...stack.split('\n').filter((line) => /^\s+at /.test(line)));
    for (const next of [cause, ...(Array.isArray(errors) ? (errors as unknown[]) : [])]) {
      if (next != null && chain.size <= MOST_CAUSES) chain.add(next);
    }
  }
  return lines;
}
