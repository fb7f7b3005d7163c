import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import { Clock } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import { createApplication } from '@tenonjs/foundation';
import { createMemoryService } from '@tenonjs/orm';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { describeEachDialect, testDatabases } from '@tenonjs/tooling/servers';
import { createValidator, DnsResolver, RuleRegistry, validateEvent } from '@tenonjs/validation';

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((app) => app.close())));
const makeFolder = temporaryFolders(afterAll);
const freshDatabase = testDatabases(afterAll);

async function open(env = {}, providers = []) {
  const app = await createApplication({ root: makeFolder(), env: { APP_ENV: 'local', ...env }, providers });
  opened.push(app);
  await app.boot();
  return app;
}

describeEachDialect(describe, (dialect) => {
  test('unique and exists ask the database, inside the open transaction', async () => {
    const app = await open((await freshDatabase(dialect)).env);
    const db = app.make(Database);
    await db.schema.create('users', (table) => {
      table.id();
      table.string('email');
      table.string('team').nullable();
    });
    const cases = [
      ['unique:users', 'ada@shop.example', false],
      ['unique:users', "x' or '1'='1", true],
      ['unique:users,email,1', 'ada@shop.example', true],
      ['unique:users,email,2,id', 'ada@shop.example', false],
      ['unique:users,email,NULL,id,team,red', 'ada@shop.example', true],
      ['exists:users,id', '1abc', false],
      ['exists:users,id,team,NULL', '1abc', false],
      ['exists:users,id', '99999999999999999999999', false],
      ['exists:users,email', 0, false],
      ['exists:users,email', 'a\0b', false],
      ['exists:users,id', { id: 1 }, false],
      ['exists:users,id', [1, 2], false],
      ['exists:users,id,team,NOT_NULL', 1, false],
      ['exists:users,id,team,!red', [1, '1'], true],
    ];
    const misspelt = createValidator({ email: 'unique:users,email,NULL,id,team,a\0b' });
    await expect(app.run(() => misspelt.checkAsync({ email: 'x' }))).rejects.toMatchObject({
      code: 'E_VALUE_UNBINDABLE',
    });
    await app.run(() =>
      db.transaction(async () => {
        await db.table('users').insert({ email: 'ada@shop.example' });
        for (const [rule, email, passes] of cases) {
          const { ok } = await createValidator({ email: rule }).checkAsync({ email });
          expect([rule, email, ok]).toEqual([rule, email, passes]);
        }
      }),
    );
  });
});

test("a provider's rule serves the validators of its own application only", async () => {
  class RuleProvider {
    boot(app) {
      app.make(RuleRegistry).extend('even', (value) => value % 2 === 0);
    }
  }
  const [app, other] = [await open({}, [RuleProvider]), await open()];
  const build = () => createValidator({ n: 'integer|even' });
  expect(['2', '3'].map((n) => app.run(build).check({ n }).ok)).toEqual([true, false]);
  expect(() => other.run(build)).toThrow(expect.objectContaining({ code: 'E_RULE_UNKNOWN' }));
});

test("validateEvent filters a service's data, and refuses bad data before it is stored", async () => {
  const todos = createMemoryService();
  todos.beforeCreated.listen(validateEvent(createValidator({ rank: 'required|integer' })));
  await expect(todos.create({ rank: 'x' })).rejects.toMatchObject({ status: 422 });
  await todos.create({ rank: '2', admin: true });
  expect(await todos.index()).toEqual([{ id: 1, rank: 2 }]);
});

test("relative dates follow the application's clock, and names its resolver", async () => {
  const app = await open();
  expect(typeof app.make(DnsResolver).resolve).toBe('function');
  app.swap(DnsResolver, { resolve: async (host) => (host === 'shop.example' ? ['192.0.2.1'] : []) });
  app.swap(Clock, { now: () => Date.UTC(2001, 0, 1) });
  const { checkAsync } = createValidator({ 'days.*': 'after:today', 'sites.*': 'active_url' });
  const input = {
    days: ['2001-01-02', '2000-12-31'],
    sites: ['https://shop.example', 'https://gone.example'],
  };
  expect(Object.keys((await app.run(() => checkAsync(input))).errors)).toEqual(['days.1', 'sites.1']);
});
