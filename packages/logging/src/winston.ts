import { createRequire } from 'node:module';
import type winston from 'winston';

/** Where winston and its transports look for an entry's level and its finished text. */
export const LEVEL = Symbol.for('level');
export const MESSAGE = Symbol.for('message');

const lineTransports = new WeakSet<object>();

/**
 * Importing winston is slow, so it waits for the first line. It must be synchronous, or a process
 * that logs and exits at once would lose that line.
 */
export function loadWinston(): typeof winston {
  return createRequire(import.meta.url)('winston') as typeof winston;
}

/**
 * A transport that needs only the finished JSON, so nothing is parsed for it. `text` is a line, or a
 * batch of them parted by newlines. It is done with them before the logging call returns.
 */
export function lineTransport(write: (text: string) => void, close?: () => void): winston.transport {
  const { Transport } = loadWinston() as unknown as { Transport: new (options: object) => winston.transport };
  const transport = new Transport({
    log(info: { [MESSAGE]: string }, next: () => void): void {
      write(info[MESSAGE]);
      next();
    },
    close,
  });
  lineTransports.add(transport);
  return transport;
}

export function takesLines(transport: winston.transport): boolean {
  return lineTransports.has(transport);
}
