import type { DialectName } from '@tenonjs/contracts';
import { invalidOption } from '../../errors.js';
import type { Run } from './sql-link.js';

export interface Tables {
  readonly totals: string;
  readonly requests: string;
  readonly writers: string;
}

/** In lower case and with a suffix, a name needs no quotes on any dialect. */
export function tablesOf(prefix: unknown = 'api_metrics_'): Tables {
  if (typeof prefix !== 'string' || !/^[a-z][a-z\d_]{0,39}$/.test(prefix))
    throw invalidOption('prefix', prefix, 'up to 40 lower-case letters, digits and underscores');
  return { totals: `${prefix}totals`, requests: `${prefix}requests`, writers: `${prefix}writers` };
}

export async function createTables(run: Run, tables: Tables, dialect: DialectName): Promise<void> {
  const isMysql = dialect === 'mysql';
  const create = async (table: string, columns: string, index?: string): Promise<void> => {
    const head = `create table if not exists ${table}`;
    if (isMysql) {
      const ending = 'engine = InnoDB character set utf8mb4 collate utf8mb4_bin';
      await run(`${head} (${columns}${index ? `, index (${index})` : ''}) ${ending}`);
    } else {
      await run(`${head} (${columns})`);
      if (index) await run(`create index if not exists ${table}_time on ${table} (${index})`);
    }
  };
  await create(
    tables.totals,
    `id varchar(64) not null primary key, cell_group varchar(32) not null, time_ms bigint not null,
      content ${isMysql ? 'mediumtext' : 'text'} not null`,
    'cell_group, time_ms',
  );
  await create(
    tables.requests,
    `id ${dialect === 'sqlite' ? 'integer' : 'bigint'} not null primary key, time_ms bigint not null,
      method varchar(10) not null, endpoint varchar(255) not null, status_code integer not null,
      response_time double precision not null, is_error smallint not null, ip varchar(64), request_id varchar(64)`,
    'time_ms',
  );
  await create(
    tables.writers,
    'id varchar(64) not null primary key, last_batch bigint not null, time_ms bigint not null',
  );
}

export async function dropTables(run: Run, { totals, requests, writers }: Tables): Promise<void> {
  for (const table of [totals, requests, writers]) await run(`drop table if exists ${table}`);
}
