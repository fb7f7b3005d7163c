import { defineCommand, type Command } from '@tenonjs/contracts';
import { CacheManager } from '../cache-manager.js';

export const clearCommand: Command = defineCommand({
  name: 'cache:clear',
  description: 'Forget everything in a cache store',
  options: {
    store: { description: 'The store, if it is not the default one' },
    tags: { description: 'Only the entries with any of these tags, separated by commas' },
  },
  inject: [CacheManager],
  async handle({ options: { store, tags }, io }, manager) {
    const cache = manager.store(store);
    const names = tags
      ?.split(',')
      .map((name) => name.trim())
      .filter(Boolean);
    await (names ? cache.tags(names) : cache).flush();
    const what = names ? `the tags ${names.join(', ')} of ` : '';
    io.success(`Cleared ${what}the cache store ${store ?? manager.defaultName}.`);
  },
});
