import { BentoCache, bentostore } from 'bentocache';
import { memoryDriver } from 'bentocache/drivers/memory';

export async function hit({ value }) {
  const stores = { memory: bentostore().useL1Layer(memoryDriver({ maxItems: 10_000 })) };
  const cache = new BentoCache({ default: 'memory', stores }).use('memory');
  await cache.set({ key: 'user:7', value, ttl: '1h' });
  return { operation: () => cache.get({ key: 'user:7' }) };
}
