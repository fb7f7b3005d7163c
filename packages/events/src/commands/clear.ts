import { existsSync, rmSync } from 'node:fs';
import { Application, defineCommand, type Command } from '@tenonjs/contracts';
import { cacheFileOf } from '../discovery/cache-file.js';

export const clearCommand: Command = defineCommand({
  name: 'event:clear',
  description: 'Remove the event cache',
  inject: [Application],
  handle({ io }, app) {
    const file = cacheFileOf(app);
    if (!existsSync(file)) return io.info('There is no event cache.');
    rmSync(file, { force: true });
    io.success('The event cache is removed.');
  },
});
