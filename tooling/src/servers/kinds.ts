import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { ceph } from './ceph.js';
import { mariadb } from './mariadb.js';
import { oracleMysql } from './oracle-mysql.js';
import { postgres } from './postgres.js';
import { appendOnlyRedis, redis } from './redis.js';
import { s3rver } from './s3rver.js';
import type { ServerKind } from './server-kind.js';

const { TENON_MYSQLD } = process.env;

/** Whether it stands in for MariaDB. */
export const usesOracleMysql = Boolean(TENON_MYSQLD);

export const KINDS = {
  mariadb: TENON_MYSQLD ? oracleMysql(TENON_MYSQLD) : mariadb,
  postgres,
  redis,
  'redis-aof': appendOnlyRedis,
  s3rver,
  ceph,
} satisfies Record<string, ServerKind>;

export type ServerName = keyof typeof KINDS;

/** TENON_SERVER_PATH, a list of folders like PATH, replaces every other place. */
export function findBinary(kind: ServerKind, binary: string): string | undefined {
  const { TENON_SERVER_PATH, PATH = '' } = process.env;
  const folders = TENON_SERVER_PATH?.split(delimiter) ?? [...PATH.split(delimiter), ...kind.folders()];
  return folders
    .filter(Boolean)
    .map((folder) => resolve(folder, binary))
    .find(existsSync);
}

/** Says what to install, or nothing when the server can be started. */
export function whyMissing(name: ServerName): string | undefined {
  const kind = KINDS[name];
  const missing = kind.binaries.filter((binary) => findBinary(kind, binary) === undefined);
  if (missing.length === 0) return undefined;
  return `The tests on ${name} need ${missing.join(' and ')}. On Debian or Ubuntu: ${kind.installCommand}`;
}
