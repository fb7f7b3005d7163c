import { existsSync, rmSync } from 'node:fs';
import { defineCommand, type Command } from '@tenonjs/contracts';
import { unwritable } from '../files/write-atomically.js';
import { ConfigSource } from '../source.js';

export const clearCommand: Command = defineCommand({
  name: 'config:clear',
  description: 'Remove the config cache',
  inject: [ConfigSource],
  handle({ io }, { cacheFile }) {
    if (cacheFile === undefined || !existsSync(cacheFile)) {
      io.info('The config is not cached.');
      return;
    }
    try {
      rmSync(cacheFile, { force: true });
    } catch (cause) {
      throw unwritable(cacheFile, cause);
    }
    io.success('The config cache is removed.');
  },
});
