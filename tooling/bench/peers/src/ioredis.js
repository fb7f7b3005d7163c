import { Redis } from 'ioredis';

export async function hit({ url, value }) {
  if (!url) throw new Error('The URL of a private Redis is needed.');
  const redis = new Redis(url);
  await redis.set('user:7', JSON.stringify(value), 'EX', 3600);
  return { operation: async () => JSON.parse(await redis.get('user:7')) };
}
