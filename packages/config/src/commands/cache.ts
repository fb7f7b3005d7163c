import { defineCommand, type Command } from '@tenonjs/contracts';
import { cacheConfig } from '../cache.js';
import { ConfigSource } from '../source.js';

export const cacheCommand: Command = defineCommand({
  name: 'config:cache',
  description: 'Store the merged config in one file, for a faster start',
  inject: [ConfigSource],
  async handle({ io }, source) {
    await cacheConfig(source);
    io.success(`The config is cached in ${source.cacheFile}.`);
    io.line(
      'Changes to config files and environment variables take effect after config:cache or config:clear.',
    );
  },
});
