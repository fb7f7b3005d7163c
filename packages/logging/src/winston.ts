import { createRequire } from 'node:module';
import type winston from 'winston';
import type { LogEntry } from './entry.js';

/** Where winston and its transports look for an entry's level and its finished text. */
export const LEVEL = Symbol.for('level');
export const MESSAGE = Symbol.for('message');

export type WinstonInfo = LogEntry & { [LEVEL]: string; [MESSAGE]: string };

/**
 * Importing winston is slow, so it waits for the first line. It must be synchronous, or a process
 * that logs and exits at once would lose that line.
 */
export function loadWinston(): typeof winston {
  return createRequire(import.meta.url)('winston') as typeof winston;
}

/** A transport that is done with each entry before the logging call returns. */
export function synchronousTransport(
  write: (info: WinstonInfo) => void,
  close?: () => void,
): winston.transport {
  const { Transport } = loadWinston() as unknown as { Transport: new (options: object) => winston.transport };
  return new Transport({
    log(info: WinstonInfo, next: () => void): void {
      write(info);
      next();
    },
    close,
  });
}
