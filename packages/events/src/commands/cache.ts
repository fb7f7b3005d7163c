import { Application, defineCommand, type Command } from '@tenonjs/contracts';
import { buildManifest, cacheFileOf, writeCache } from '../discovery/cache-file.js';

export const cacheCommand: Command = defineCommand({
  name: 'event:cache',
  description: 'Store what app/listeners holds, so that a listener is imported at its first event',
  inject: [Application],
  async handle({ io }, app) {
    const manifest = await buildManifest(app);
    writeCache(app, manifest);
    const count = manifest.listeners.length;
    io.success(`Cached ${count} ${count === 1 ? 'listener' : 'listeners'} in ${cacheFileOf(app)}.`);
  },
});
