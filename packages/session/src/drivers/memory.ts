import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { SessionDriver, SessionRecord } from '../driver.js';
import { invalidOption } from '../errors.js';

export interface MemoryDriverOptions {
  /** Past this many, the session that was written longest ago ends. 100,000 by default. */
  maxSessions?: number | undefined;
}

/** Keeps sessions in this process, until it ends. */
export function memoryDriver(options: MemoryDriverOptions = {}): SessionDriver {
  refuseUnknownOptions('The memory session driver', options, ['maxSessions']);
  const { maxSessions = 100_000 } = options;
  if (!Number.isInteger(maxSessions) || maxSessions < 1)
    throw invalidOption('maxSessions', 'a whole number above 0');
  const records = new Map<string, SessionRecord>();
  const remove = (key: string, version: string): boolean =>
    records.get(key)?.version === version && records.delete(key);

  return {
    read: async (key) => records.get(key),
    async create(key, record) {
      records.set(key, record);
      if (records.size > maxSessions) records.delete(records.keys().next().value!);
    },
    async replace(key, version, record) {
      if (!remove(key, version)) return false;
      records.set(key, record);
      return true;
    },
    remove: async (key, version) => remove(key, version),
    async prune(now) {
      const before = records.size;
      for (const [key, { expiresAt }] of records) if (expiresAt <= now) records.delete(key);
      return before - records.size;
    },
  };
}
