import { defineCommand, type Command } from '@tenonjs/contracts';
import { CacheManager } from '../cache-manager.js';

export const forgetCommand: Command = defineCommand({
  name: 'cache:forget',
  description: 'Forget one key of a cache store',
  arguments: { key: { description: 'The key, without the prefix' } },
  options: { store: { description: 'The store, if it is not the default one' } },
  inject: [CacheManager],
  async handle({ args: { key }, options: { store }, io }, manager) {
    if (await manager.store(store).forget(key)) io.success(`Forgot ${key}.`);
    else io.info(`The cache store ${store ?? manager.defaultName} does not hold ${key}.`);
  },
});
