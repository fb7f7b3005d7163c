import { Writable } from 'node:stream';
import winston from 'winston';
import { createLogger } from '../src/index.js';

/** A driver on one of winston's own transports, and the text that reached it. */
export function capturingDriver(level?) {
  const texts = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      texts.push(String(chunk));
      done();
    },
  });
  const driver = { level, open: () => new winston.transports.Stream({ stream, eol: '\n' }) };
  return { driver, texts, lines: () => texts.map((text) => JSON.parse(text)) };
}

export function capturingLogger(options = {}) {
  const { driver, texts, lines } = capturingDriver();
  return { log: createLogger({ driver, ...options }), texts, lines };
}

/** The line that one call writes, without the logger's own keys. */
export function logged(context, options = {}) {
  const { log, lines } = capturingLogger(options);
  log.info('hello', context);
  const [{ time: _time, level: _level, message: _message, ...rest }] = lines();
  return rest;
}
