import { defineCommand, type Command } from '@tenonjs/contracts';
import { CacheManager } from '../cache-manager.js';

export const pruneCommand: Command = defineCommand({
  name: 'cache:prune',
  description: 'Remove expired entries, and those of flushed tags',
  options: { store: { description: 'The store, if it is not the default one' } },
  inject: [CacheManager],
  async handle({ options, io }, manager) {
    const count = await manager.store(options.store).prune();
    io.success(`Removed ${count} ${count === 1 ? 'record' : 'records'}.`);
  },
});
