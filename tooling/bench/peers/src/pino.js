import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import pino from 'pino';

export function line({ folder, message, context }) {
  const file = join(folder, 'app.log');
  // Without pid and hostname, which Tenon does not write either. Synchronous, as pino's standard output is.
  const log = pino({ base: undefined }, pino.destination({ dest: file, sync: true }));
  return {
    operation: () => log.info(context, message),
    describe() {
      const { time, level, msg, ...rest } = JSON.parse(readFileSync(file, 'utf8'));
      return { level: log.levels.labels[level], hasTime: time !== undefined, message: msg, context: rest };
    },
  };
}
