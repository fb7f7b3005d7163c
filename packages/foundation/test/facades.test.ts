import { setImmediate as tick } from 'node:timers/promises';
import { afterAll, afterEach, expect, test } from '@jest/globals';
import { Logger, token } from '@tenonjs/contracts';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { HttpKernel } from '@tenonjs/http';
import { column, model } from '@tenonjs/orm';
import { Job } from '@tenonjs/queue';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { Config, DB, Event, Log, Queue, Route, Storage } from '../src/facades.js';
import { createApplication, createFacade } from '../src/index.js';

const folder = temporaryFolders(afterAll);
const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((app) => app.close())));

async function named(name) {
  const app = await createApplication({ root: folder(), env: { APP_NAME: name } });
  opened.push(app);
  return app.boot();
}

test('two applications in one process never mix, even through a method that was kept', async () => {
  const apps = [await named('first'), await named('second')];
  // oxlint-disable-next-line typescript/unbound-method -- the case under test
  const get = apps[0].run(() => Config.get);
  const names = apps.map((app) =>
    app.run(() => tick().then(() => [Config.get('app.name'), get('app.name')])),
  );
  expect(await Promise.all(names)).toEqual([
    ['first', 'first'],
    ['second', 'second'],
  ]);
});

test('a factory sees its own application, and nothing of the request that asks from another', async () => {
  const [first, second] = [await named('first'), await named('second')];
  const Seen = token('seen');
  second.bind(Seen, () => [Config.get('app.name'), currentContext().requestId]);
  expect(withContext({ app: first, requestId: 'r1' }, () => second.make(Seen))).toEqual([
    'second',
    undefined,
  ]);
});

test('a caller runs in the application that made it, wherever it is called', async () => {
  const [first, second] = [await named('first'), await named('second')];
  class Greeter {
    greet(word) {
      return `${word} ${Config.get('app.name')}`;
    }
  }
  const greet = second.caller(Greeter, 'greet');
  expect([greet('hi'), first.run(() => greet('hi'))]).toEqual(['hi second', 'hi second']);
});

test('outside any application a facade gives a coded error, unless one is the default and open', async () => {
  const missing = expect.objectContaining({ code: 'E_APPLICATION_MISSING' });
  expect(() => Config.get('app.name')).toThrow(missing);
  const app = (await named('script')).makeDefault();
  expect(Config.get('app.name')).toBe('script');
  await app.close();
  expect(() => Config.get('app.name')).toThrow(missing);
});

test('models and jobs find the default application too', async () => {
  class Waiting extends model('jobs', { queue: column.string() }) {}
  class Ping extends Job {
    handle() {}
  }
  const app = (await named('script')).makeDefault();
  await app.command('migrate');
  await Ping.dispatch();
  expect(await Waiting.query().count()).toBe(1);
  await app.close();
  await expect(async () => Waiting.query().count()).rejects.toMatchObject({ code: 'E_ORM_MISSING' });
});

test('each facade reaches its service, and the manager for a named one', async () => {
  class Ping extends Job {
    handle() {}
  }
  const app = await named('shop');
  await app.command('migrate');
  await app.run(async () => {
    await Storage.put('a.txt', 'stored');
    expect(await Storage.disk('local').get('a.txt')).toBe('stored');

    await Queue.push(new Ping());
    expect(await DB.connection().table('jobs').count()).toBe(1);
    expect(DB.dialect).toBe('sqlite');

    const heard = [];
    Event.listen(Ping, () => heard.push('ping'));
    await Event.dispatch(new Ping());
    expect(heard).toEqual(['ping']);

    expect(Log.channel()).toBe(app.make(Logger));

    Route.get('/ping', () => ({ pong: true }));
    const response = await (await app.makeAsync(HttpKernel)).fetch(new Request('http://localhost/ping'));
    expect(await response.text()).toBe('{"pong":true}');
  });
});

test('swap replaces a service for facades and injection alike, in one application, until it is undone', async () => {
  const Rates = token('rates');
  const RatesFacade = createFacade(Rates);
  const [first, second] = [await named('first'), await named('second')];
  for (const app of [first, second]) app.singleton(Rates, () => ({ euro: () => 'live' }));
  const rates = () => [
    first.run(() => RatesFacade.euro()),
    first.make(Rates).euro(),
    second.make(Rates).euro(),
  ];

  const restore = first.run(() => RatesFacade.swap({ euro: () => 'fake' }));
  expect(rates()).toEqual(['fake', 'fake', 'live']);
  restore();
  expect(rates()).toEqual(['live', 'live', 'live']);
});
