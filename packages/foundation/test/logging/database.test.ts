import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { EventDispatcher, LogReader, QueryExecuted } from '@tenonjs/contracts';
import { withContext } from '@tenonjs/contracts/context';
import { createDatabase, Database } from '@tenonjs/database';
import { sqliteDriver } from '@tenonjs/database/sqlite';
import { createLogger, Logger, LogManager } from '@tenonjs/logging';
import { databaseDriver } from '@tenonjs/logging/database';
import { runNode, waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { emptyDatabase, folder, open } from './set-up.js';

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const messagesOf = (records) => records.map((record) => record.message);
afterEach(() => void jest.restoreAllMocks());

function warnings() {
  const seen = [];
  jest.spyOn(process, 'emitWarning').mockImplementation((message) => seen.push(message));
  return seen;
}

async function openOn(dialect, env = {}) {
  const all = { ...(await emptyDatabase(dialect)).env, DATABASE_LOGGING_ENABLED: 'true', ...env };
  const opened = await open({ env: all });
  const { app } = opened;
  const search = (query = {}) => app.make(LogReader).search(query);
  return { ...opened, env: all, search, log: app.make(Logger), db: app.make(Database) };
}

describeEachDialect(describe, (dialect) => {
  test('the environment alone switches it on, and lines are found by each field', async () => {
    const { app, log, search, lines } = await openOn(dialect);
    withContext({ requestId: 'r1' }, () => log.info('ÉCLAIR 100% a_b', { password: 'hunter2' }));
    withContext({ requestId: 'R1', log: { jobId: 'j1' } }, () => log.error('eclair 1000 axb'));
    app.make(LogManager).channel('api').warning("it's 🧾\0\ud800", { type: 'odd', nul: '\0', requestId: 7 });

    const [odd, job, first] = await search();
    expect(first).toEqual({
      id: expect.any(Number),
      time: new Date(lines()[0].time),
      level: 'info',
      channel: 'app',
      message: 'ÉCLAIR 100% a_b',
      requestId: 'r1',
      jobId: undefined,
      context: { password: '[Redacted]' },
    });
    expect(job).toMatchObject({ requestId: 'R1', jobId: 'j1' });
    expect(odd).toMatchObject({
      channel: 'api',
      message: "it's 🧾\uFFFD\uFFFD",
      context: { nul: '\0', requestId: 7 },
    });
    for (const [query, found] of [
      [{ requestId: 'r1' }, [first]],
      [{ level: 'warning' }, [odd, job]],
      [{ type: 'odd' }, [odd]],
      [{ text: 'éclair' }, [first]],
      [{ text: '100%' }, [first]],
      [{ text: 'a_b' }, [first]],
      [{ text: "'s 🧾\0" }, [odd]],
      [{ before: odd.id, limit: 1 }, [job]],
      [{ before: Number.MAX_SAFE_INTEGER, level: 'error', text: 'éclair' }, []],
    ]) {
      expect([query, await search(query)]).toEqual([query, found]);
    }
    await expect(search({ limit: '1; drop' })).rejects.toMatchObject({ code: 'E_OPTION_INVALID' });
  });

  test("a line is stored during the caller's transaction, and outlives its rollback", async () => {
    const { log, db, search } = await openOn(dialect);
    await db.schema.create('notes', (table) => table.id());
    const failing = db.transaction(async () => {
      await db.table('notes').insert({ id: 1 });
      log.info('inside');
      await log.flush();
      throw new Error(messagesOf(await search()).join());
    });
    await expect(failing).rejects.toThrow('inside');
    expect([messagesOf(await search()), await db.table('notes').count()]).toEqual([['inside'], 0]);
  });

  test('its own queries make no line, even when every query is logged or slow', async () => {
    const { app, log, db, search } = await openOn(dialect, {
      LOG_QUERIES: 'true',
      SLOW_QUERY_THRESHOLD: '0',
    });
    app.make(EventDispatcher).listen(QueryExecuted, () => log.info('heard'));
    await db.select('select 1');
    await log.flush();
    await log.flush();
    expect(messagesOf(await search())).toEqual(['heard', 'A query was slow.']);
  });

  test('it prunes by age and count, on request and by itself', async () => {
    const { db } = await openOn(dialect);
    let now = Date.parse('2026-01-01');
    const clock = { now: () => now };
    const driver = databaseDriver({ db, table: 'Audit', days: 10, maxRecords: 3000, clock });
    await using log = createLogger({ driver, clock });
    for (let line = 0; line < 2600; line++)
      log.info(String(line), { pad: line === 5 ? 'x'.repeat(1e5) : '' });
    now += 5 * 86_400_000;
    for (const message of ['a', 'b', 'c']) log.info(message);
    await driver.flush();
    expect(await driver.prune({ days: 4, maxRecords: 2 })).toEqual({
      deletedByAge: 2600,
      deletedByQuantity: 1,
    });
    expect(messagesOf(await driver.search())).toEqual(['c', 'b']);

    now += 11 * 86_400_000;
    log.info('new');
    await driver.flush();
    expect(messagesOf(await driver.search())).toEqual(['new']);

    const crowded = databaseDriver({ db, table: 'Audit', maxRecords: 2 });
    await using small = createLogger({ driver: crowded });
    for (const message of ['x', 'y', 'z']) small.info(message);
    await crowded.flush();
    expect(messagesOf(await driver.search())).toEqual(['z', 'y']);
  });

  test('version 1 of a spooled line is stored once, and a damaged file is set aside', async () => {
    const seen = warnings();
    const { app, search } = await openOn(dialect);
    const spool = (name = '') => app.storagePath('logs/spool', name);
    mkdirSync(spool(), { recursive: true });
    for (const name of ['1.json', '3.json']) copyFileSync(fixture('spool-v1.json'), spool(name));
    writeFileSync(spool('2.json'), '{ "version": 1, "lines": [["a');
    const record = {
      time: new Date('2026-01-05T09:30:00Z'),
      message: 'Spooled É.',
      context: { milliseconds: 1.5 },
    };
    expect(await search({ type: 'slow_query', requestId: 'r1' })).toMatchObject([record]);
    expect([readdirSync(spool()), seen]).toEqual([['2.json.unread'], [expect.stringContaining('damaged')]]);

    const filename = `${app.config.get('database').connections.sqlite.database}-logs`;
    await using side = createDatabase({ driver: sqliteDriver({ filename }) });
    const rows = await (dialect === 'sqlite' ? side : app.make(Database)).table('app_logs').get();
    expect(rows).toMatchObject([JSON.parse(readFileSync(fixture('row-v1.json'), 'utf8'))]);
  });

  test('processes that start together lose no line, however they end', async () => {
    const { app, env, search } = await openOn(dialect);
    const endings =
      dialect === 'postgres' ? ['close', 'return', 'exit', 'throw', 'SIGTERM'] : ['close', 'close', 'exit'];
    const shared = {
      ...env,
      LOG_CHANNEL: 'null',
      STORAGE_PATH: app.storagePath(),
      SLOW_QUERY_THRESHOLD: '0',
    };
    const results = await Promise.all(
      endings.map((ENDING) => runNode([fixture('writer.js')], { env: { ...shared, ENDING } })),
    );
    expect(results[0]).toMatchObject({ code: 0 });
    const records = await search({ limit: 1000 });
    const expected = endings.flatMap((ending) =>
      Array.from({ length: 150 }, (_, line) => `${ending} ${line}`),
    );
    if (endings.includes('throw')) expected.push('An error was not caught.');
    expect(messagesOf(records).sort()).toEqual(expected.sort());
  }, 120_000);

  if (dialect === 'sqlite') return;

  test("a table that is another's is refused; lines wait, and are stored once it is dropped", async () => {
    const seen = warnings();
    const { app, log, db, search } = await openOn(dialect);
    await db.schema.create('app_logs', (table) => table.id());
    log.info('waited');
    await log.flush();
    expect(seen).toEqual([expect.stringContaining("it is not the log's")]);
    expect((await app.command('doctor')).output).toMatch(/Log channel database.*is not the log's/);
    await db.schema.drop('app_logs');
    expect(messagesOf(await search())).toEqual(['waited']);
    await log.flush();
    await db.schema.drop('app_logs');
    log.info('after a fresh migration');
    expect(messagesOf(await search())).toEqual(['after a fresh migration']);
  });
});

test('a database that is down costs a bounded backlog, which is spooled at close', async () => {
  const seen = warnings();
  const spool = folder();
  const db = () => {
    throw new Error('it is down');
  };
  const log = createLogger({ driver: databaseDriver({ db, spool }) });
  for (let line = 0; line < 10_500; line++) log.info('hello');
  await log.close();
  const [name] = readdirSync(spool);
  expect(JSON.parse(readFileSync(`${spool}/${name}`, 'utf8')).lines).toHaveLength(10_000);
  expect(seen).toEqual([expect.stringContaining('being lost'), expect.stringContaining('it is down')]);
});

test('lines are stored without being asked for, and log:prune covers files and rows', async () => {
  const { app, log, search, env } = await openOn('sqlite');
  for (const message of ['a', 'b', 'c']) log.info(message);
  const other = await open({ env });
  await waitUntil('they are stored', async () => (await other.app.make(LogReader).search()).length === 3);
  writeFileSync(app.storagePath('logs/app-2020-01-01.log'), '');
  const { output } = await app.command('log:prune', { maxRecords: 1 });
  expect(output).toMatch(/database: deleted 0 by age and 2 by count.*daily: deleted 1 by age/s);
  expect(messagesOf(await search())).toEqual(['c']);
  expect(await app.command('log:prune', { channel: 'console' })).toMatchObject({ exitCode: 1 });
});

test('there is a reader only when a database channel is in use, and nothing is opened without one', async () => {
  const { app } = await open();
  expect([app.has(LogReader), existsSync(app.storagePath('logs'))]).toEqual([false, false]);
  for (const env of [
    { LOG_TO_DB: 'true' },
    { LOG_CHANNEL: 'database' },
    { FRAMEWORK_LOG_CHANNEL: 'database' },
  ]) {
    expect((await open({ env })).app.has(LogReader)).toBe(true);
  }
});
