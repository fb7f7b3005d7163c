import { readFileSync } from 'node:fs';
import { Logger } from '@tenonjs/contracts';
import type { Workload, WorkloadOptions } from '../workload.js';
import { productionApp } from './production-app.js';

type Options = WorkloadOptions<{ message: string; context: Record<string, unknown> }>;

export async function line({ folder, message, context }: Options): Promise<Workload> {
  const app = await productionApp(folder, { LOG_CHANNEL: 'file' });
  const log = app.make(Logger);
  return {
    operation: () => log.info(message, context),
    describe() {
      const text = readFileSync(app.storagePath('logs/app.log'), 'utf8');
      const {
        time,
        level,
        message,
        channel: _channel,
        ...context
      } = JSON.parse(text) as Record<string, unknown>;
      return { level, hasTime: time !== undefined, message, context };
    },
  };
}
