import { CacheRepository } from '@tenonjs/contracts';
import type { Workload, WorkloadOptions } from '../workload.js';
import { productionApp } from './production-app.js';

type Options = WorkloadOptions<{ url?: string }>;

async function openCache({ folder, url }: Options): Promise<CacheRepository> {
  const app = await productionApp(
    folder,
    url ? { CACHE_STORE: 'redis', REDIS_URL: url } : { CACHE_STORE: 'memory' },
  );
  return app.makeAsync(CacheRepository);
}

export async function hit(options: Options & { value: object }): Promise<Workload> {
  const cache = await openCache(options);
  await cache.put('user:7', options.value, '1h');
  return { operation: () => cache.get('user:7') };
}

/** Stores the keys under one tag, reads each, and flushes the tag. */
export async function tagged(options: Options & { size: number }): Promise<Workload> {
  const reports = (await openCache(options)).tags(['reports']);
  const keys = Array.from({ length: options.size }, (_, index) => `report:${index}`);
  return {
    items: keys.length,
    async operation() {
      let missing = 0;
      for (const key of keys) await reports.put(key, key, '1h');
      for (const key of keys) if ((await reports.get(key)) !== key) missing++;
      await reports.flush();
      if (await reports.has('report:0')) missing++;
      return { missing };
    },
  };
}
