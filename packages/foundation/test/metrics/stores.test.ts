import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { Database, Gate, LogReader } from '@tenonjs/contracts';
import { createDatabase } from '@tenonjs/database';
import { createMetrics, MetricsService } from '@tenonjs/metrics';
import { databaseStore } from '@tenonjs/metrics/database';
import { metricsStoreSuite } from '@tenonjs/testing/suites';
import { startNode } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { emptyDatabase, folder, start } from './set-up.js';

const serverScript = fileURLToPath(new URL('fixtures/server.js', import.meta.url));
const request = { method: 'GET', route: '/a', status: 200, milliseconds: 1 };

describeEachDialect(describe, (dialect) => {
  describe('the store', () => {
    let db;
    beforeAll(async () => {
      const { url } = await emptyDatabase(dialect);
      const { [`${dialect}Driver`]: driver } = await import(`@tenonjs/database/${dialect}`);
      db = createDatabase({ driver: driver(dialect === 'sqlite' ? { filename: url } : { url }) });
      const stores = [1, 2, 3].map(() => databaseStore({ db }));
      await Promise.all(stores.map((store) => store.install()));
      await Promise.all(stores.map((store) => store.close()));
    });
    afterAll(() => db.close());

    test.each(metricsStoreSuite(() => databaseStore({ db })))('$name', ({ run }) =>
      expect(run()).resolves.toBeUndefined(),
    );

    test("neither waits for the caller's transaction nor rolls back with it, and takes any text", async () => {
      await db.schema.create('notes', (table) => table.id());
      const store = databaseStore({ db, prefix: 'own_' });
      await store.install();
      const metrics = createMetrics({ store });
      const work = db.transaction(async () => {
        await db.table('notes').insert({ id: 1 });
        const text = `\0\ud800🪚${'x'.repeat(300)}`;
        metrics.recordRequest({ ...request, method: text, route: text, ip: text, requestId: text });
        await metrics.flush();
        throw new Error('Roll back.');
      });
      await expect(work).rejects.toThrow('Roll back.');
      expect([(await metrics.report()).requests.count, (await metrics.requests()).length]).toEqual([1, 1]);
      await metrics.close();
    });
  });

  test('10,000 requests over two processes are counted exactly', async () => {
    const env = { ...(await emptyDatabase(dialect)).env, API_METRICS_STORE: 'database', LOG_CHANNEL: 'file' };
    const { app } = await start({ env });
    await app.command('migrate');
    // How a request comes to be recorded is the same on every database, so only one pays for sockets.
    const way = dialect === 'sqlite' ? 'socket' : 'direct';
    const served = { ...env, API_METRICS_SAMPLING_RATE: '0.1', API_METRICS_FLUSH_THRESHOLD: '5000' };
    const servers = ['a', 'b'].map((name) =>
      startNode([serverScript, folder({ 'package.json': '{}' }), name, way], { env: served }),
    );
    try {
      for (const round of [1, 2, 3, 4, 5]) {
        await Promise.all(servers.map((server) => server.waitForOutput(new RegExp(`round ${round}`))));
        for (const { child } of servers) child.kill('SIGUSR2');
      }
      const exit = { code: 0, stderr: '' };
      expect(await Promise.all(servers.map(({ exited }) => exited))).toMatchObject([exit, exit]);
    } finally {
      await Promise.all(servers.map((server) => server.stop('SIGKILL')));
    }

    const metrics = app.make(MetricsService);
    for (const window of ['1h', '1d', '30d']) {
      expect(await metrics.getApiMetrics({ window })).toMatchObject({
        total_requests: 10_000,
        total_errors: 1000,
        endpoints: [{ route: '/orders/:id', calls: 9000 }, { calls: 500 }, { calls: 500 }],
      });
    }
    expect(await metrics.prometheus()).toContain('route="/orders/:id",status="200"} 8000\n');
    expect(await metrics.requests({ limit: 10_000 })).toHaveLength(1000);

    expect((await app.command('metrics:show')).output).toMatch(
      /10000 requests, 10% errors[^]*\/orders\/:id\W+9000/,
    );
    expect((await app.command('metrics:prune')).exitCode).toBe(0);
  }, 120_000);

  test('what is recorded before migrate is kept, and flushes are not counted as queries', async () => {
    const database = await emptyDatabase(dialect);
    const { app } = await start({ env: { ...database.env, API_METRICS_STORE: 'database' } });
    const metrics = app.make(MetricsService);
    metrics.recordRequest(request);
    const refusal = await metrics.flush().catch((error) => error.code);
    expect(refusal).toBe(dialect === 'sqlite' ? undefined : 'E_METRICS_NOT_INSTALLED');
    await app.command('migrate');
    const [first, second] = [await metrics.report(), await metrics.report()];
    expect([second.requests.count, second.queries]).toEqual([1, first.queries]);
    expect([
      existsSync(`${database.url}-metrics`),
      await app.make(Database).schema.hasTable('api_metrics_totals'),
    ]).toEqual([dialect === 'sqlite', dialect !== 'sqlite']);
  });

  test("the log's queries are not counted, or each would keep the other writing for ever", async () => {
    const logged = { DATABASE_LOGGING_ENABLED: 'true', LOG_QUERIES: 'true' };
    const { app } = await start({ env: { ...(await emptyDatabase(dialect)).env, ...logged } });
    await app.make(Database).select('select 1');
    expect(await app.make(LogReader).search({ type: 'query' })).toHaveLength(1);
    expect((await app.make(MetricsService).report()).queries).toMatchObject([{ count: 1 }]);
  });

  test('the system report describes the database', async () => {
    const providers = [
      {
        boot: async (app) =>
          void (await app.makeAsync(Gate)).define('system.health.view', () => true, { guests: true }),
      },
    ];
    const { app, ask } = await start({ env: (await emptyDatabase(dialect)).env, providers });
    await app.make(Database).schema.create('notes', (table) => table.id());
    const { data } = await (await ask('/metrics/system')).json();
    expect(data.database).toEqual({
      status: 'connected',
      response_time_ms: expect.any(Number),
      table_count: 1,
    });
  });
});
