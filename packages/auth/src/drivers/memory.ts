import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { TokenDriver, TokenRecord } from '../token-driver.js';

/** Keeps tokens in this process, until it ends. */
export function memoryDriver(options: Record<string, never> = {}): TokenDriver {
  refuseUnknownOptions('The memory token driver', options, []);
  const records = new Map<string, TokenRecord>();
  const remove = async (hashes: readonly string[]): Promise<number> =>
    hashes.filter((hash) => records.delete(hash)).length;

  return {
    insert: async (record) => void records.set(record.hash, record),
    find: async (hash) => records.get(hash),
    list: async (provider, userId) =>
      [...records.values()].filter((record) => record.provider === provider && record.userId === userId),
    remove,
    async touch(hash, now) {
      const record = records.get(hash);
      if (record) records.set(hash, { ...record, lastUsedAt: now });
    },
    prune: (now) =>
      remove(
        [...records.values()].filter(({ expiresAt = Infinity }) => expiresAt <= now).map(({ hash }) => hash),
      ),
  };
}
