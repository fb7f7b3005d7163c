import { existsSync } from 'node:fs';
import { statfs } from 'node:fs/promises';
import { CacheRepository, Database, Health, type Application, type DialectName } from '@tenonjs/contracts';
import { within } from '../deadline.js';
import { reasonOf } from '../errors.js';
import type { MetricsService } from '../metrics-service.js';
import { asOwnWork } from '../own-work.js';
import { percentage } from '../report/figures.js';
import { runOn } from '../stores/database/sql-link.js';
import { formatBytes } from './format-bytes.js';
import { logFigures } from './log-figures.js';

const SECTION_DEADLINE_MS = 5000;

const SIZE_QUERIES: Record<DialectName, string> = {
  sqlite: `select count(*) as table_count, (select page_count * page_size from pragma_page_count, pragma_page_size) as bytes
    from sqlite_master where type = 'table' and name not like 'sqlite!_%' escape '!'`,
  mysql: `select count(*) as table_count, sum(data_length + index_length) as bytes
    from information_schema.tables where table_schema = database() and table_type = 'BASE TABLE'`,
  postgres: `select count(*) as table_count, pg_database_size(current_database()) as bytes
    from information_schema.tables where table_schema = current_schema() and table_type = 'BASE TABLE'`,
};

/** The sections of `/system` about an application. One that fails says so, and the others still come. */
export async function applicationFigures(
  app: Application,
  metrics: MetricsService,
  isAdmin: boolean,
): Promise<object> {
  const sections: Record<string, () => Promise<object>> = {
    database: () => databaseFigures(app, isAdmin),
    file_system: () => storageFigures(app, isAdmin),
    cache: () => cacheFigures(app, metrics),
    logs: () => logFigures(app, isAdmin),
    extensions: async () => providerFigures(app, isAdmin),
    health: () => healthFigures(app, isAdmin),
  };
  const found = Object.entries(sections).map(async ([name, describe]) => {
    try {
      const timedOut = (): Error => new Error(`It did not answer in ${SECTION_DEADLINE_MS / 1000}s.`);
      return [name, await within(SECTION_DEADLINE_MS, asOwnWork(describe), timedOut)] as const;
    } catch (error) {
      return [name, { status: 'error', ...(isAdmin && { message: reasonOf(error) }) }] as const;
    }
  });
  return Object.fromEntries(await Promise.all(found));
}

async function databaseFigures(app: Application, isAdmin: boolean): Promise<object> {
  if (!app.has(Database)) return { status: 'disabled' };
  const db = await app.makeAsync(Database);
  const run = runOn(db);
  const [size] = await run(SIZE_QUERIES[db.dialect]);
  const started = performance.now();
  await run('select 1');
  return {
    status: 'connected',
    response_time_ms: Math.round((performance.now() - started) * 10) / 10,
    table_count: Number(size?.table_count),
    ...(isAdmin && { dialect: db.dialect, total_size: formatBytes(Number(size?.bytes ?? 0)) }),
  };
}

async function storageFigures(app: Application, isAdmin: boolean): Promise<object> {
  const folder = app.storagePath();
  const { bsize, blocks, bfree, bavail } = await statfs(existsSync(folder) ? folder : app.path());
  return {
    storage_free_space: formatBytes(bavail * bsize),
    storage_total_space: formatBytes(blocks * bsize),
    storage_usage_percent: percentage(blocks - bfree, blocks - bfree + bavail),
    ...(isAdmin && { storage_path: folder }),
  };
}

/** The hit rate is that of the last day, over every store. The usage is the default store's. */
async function cacheFigures(app: Application, metrics: MetricsService): Promise<object> {
  if (!app.config.has('cache.default') || !app.has(CacheRepository)) return { status: 'disabled' };
  const store = app.config.string('cache.default');
  const { caches } = await metrics.report({ window: '1d' });
  const hits = caches.reduce((sum, cache) => sum + cache.hits, 0);
  const misses = caches.reduce((sum, cache) => sum + cache.misses, 0);
  const type = app.config.string(`cache.stores.${store}.driver`, store);
  const status = type === 'null' ? 'disabled' : 'enabled';
  const { memoryBytes, connectedClients } = await (await app.makeAsync(CacheRepository)).usage();
  return {
    type,
    status,
    hits,
    misses,
    hit_rate: `${percentage(hits, hits + misses)}%`,
    memory_usage: memoryBytes === undefined ? undefined : formatBytes(memoryBytes),
    connected_clients: connectedClients,
  };
}

function providerFigures({ providers }: Application, isAdmin: boolean): object {
  const names = providers.map((provider) => provider.constructor.name);
  return { total_count: names.length, ...(isAdmin && { extensions: names }) };
}

async function healthFigures(app: Application, isAdmin: boolean): Promise<object> {
  const { status, checks } = await app.make(Health).check();
  return { status, checks: isAdmin ? checks : checks.map((check) => ({ ...check, message: undefined })) };
}
