import { setImmediate as tick } from 'node:timers/promises';
import { afterAll, describe, expect, test } from '@jest/globals';
import { Application, Container, EventDispatcher, PipelineHub, token } from '@tenonjs/contracts';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { alias, autowire, createApplication, defineApplication, factory } from '../src/index.js';

const folder = temporaryFolders(afterAll);
const coded = (code) => expect.objectContaining({ code });
const create = (providers, options = {}) =>
  createApplication({ root: folder(), env: {}, providers, ...options });
const Gateway = token('gateway');

function recording(name, steps, more = {}) {
  return {
    register: () => void steps.push(`register ${name}`),
    boot: () => tick().then(() => void steps.push(`boot ${name}`)),
    shutdown: () => tick().then(() => void steps.push(`shutdown ${name}`)),
    ...more,
  };
}

describe('the lifecycle', () => {
  test('registers all, boots in order, drains, shuts down in reverse and then disposes, each once', async () => {
    const steps = [];
    const app = await create([recording('a', steps), recording('b', steps)]);
    app.singleton(Gateway, () => 'open', { dispose: () => steps.push('dispose') });
    await Promise.all([app.boot(), app.boot()]);
    app.make(Gateway);
    app.onDrain(() => tick().then(() => steps.push('drain')));
    app.onDrain(() => steps.push('withdrawn'))();
    await Promise.all([app.close(), app[Symbol.asyncDispose]()]);
    expect(steps).toEqual([
      'register a',
      'register b',
      'boot a',
      'boot b',
      'drain',
      'shutdown b',
      'shutdown a',
      'dispose',
    ]);
  });

  test("an event dispatched during boot reaches a later provider's declared listener", async () => {
    class Booting {}
    const heard = [];
    const app = await create([
      { boot: (app) => app.make(EventDispatcher).dispatch(new Booting()) },
      { listen: (events) => events.listen(Booting, (event) => heard.push(event)) },
    ]);
    await app.boot();
    expect(heard).toEqual([new Booting()]);
  });

  test('after a failed boot, only the providers that booted are shut down', async () => {
    const steps = [];
    const boot = () => Promise.reject(new Error('no'));
    const app = await create([recording('a', steps), recording('b', steps, { boot }), recording('c', steps)]);
    await expect(app.boot()).rejects.toThrow('no');
    await app.close();
    expect(steps.slice(3)).toEqual(['boot a', 'shutdown a']);
  });

  test('closing during boot waits for it, and a failing step does not stop the others', async () => {
    const steps = [];
    const shutdown = () => Promise.reject(new Error('stuck'));
    const app = await create([recording('a', steps), recording('b', steps, { shutdown })]);
    const booting = app.boot();
    await expect(app.close()).rejects.toEqual(coded('E_CLOSE_FAILED'));
    await booting;
    expect(steps.slice(2)).toEqual(['boot a', 'boot b', 'shutdown a']);
  });

  test('boot lists every bad variable, and starts no provider', async () => {
    const steps = [];
    const envSchema = { WORKERS: { type: 'integer' }, API_KEY: { type: 'string' } };
    const app = await create([recording('a', steps)], { envSchema, env: { WORKERS: 'many' } });
    await expect(app.boot()).rejects.toThrow(/WORKERS[^]*API_KEY/);
    expect(steps).toEqual(['register a']);
  });

  test('so does a start that a bad variable stops in the config', async () => {
    const envSchema = { PORT: { type: 'integer' }, API_KEY: { type: 'string' } };
    await expect(create([], { envSchema, env: { PORT: 'abc' } })).rejects.toThrow(/PORT[^]*API_KEY/);
  });

  test('a provider that is listed twice runs once', async () => {
    const steps = [];
    const provider = recording('a', steps);
    await create([provider, provider]);
    expect(steps).toEqual(['register a']);
  });

  test('a variable that is left empty gets the same default as one that is unset', async () => {
    const unset = await create([]);
    const read = new Set();
    const spy = new Proxy(
      {},
      { get: (_target, getter) => (name, fallback) => (read.add(name), unset.env[getter](name, fallback)) },
    );
    for (const { config = {} } of unset.providers) for (const section of Object.values(config)) section(spy);
    const empty = await create([], { env: Object.fromEntries([...read].map((name) => [name, ''])) });
    const settings = (app) =>
      JSON.stringify(app.config.all(), (_key, value) => (value === '' ? undefined : value));
    expect(read).toContain('HOST');
    expect(settings(empty)).toBe(settings(unset));
  });

  test('an async register, a missing provider and an unknown option are refused', async () => {
    await expect(create([{ async register() {} }])).rejects.toEqual(coded('E_PROVIDER_ASYNC'));
    await expect(create([{ when: async () => false }])).rejects.toEqual(coded('E_PROVIDER_ASYNC'));
    await expect(create([{ defs: async () => [] }])).rejects.toEqual(coded('E_PROVIDER_ASYNC'));
    await expect(createApplication({})).rejects.toEqual(coded('E_OPTION_MISSING'));
    await expect(create([undefined])).rejects.toEqual(coded('E_PROVIDER_INVALID'));
    await expect(create([], { provider: [] })).rejects.toEqual(coded('E_OPTION_UNKNOWN'));
    await expect(create([], { env: { APP_SHUTDOWN_TIMEOUT: 'soon' } })).rejects.toThrow(
      'app.shutdownTimeout',
    );
  });
});

describe('which providers apply', () => {
  const binding = (value, more) => ({ register: (app) => app.instance(Gateway, value), ...more });
  const providers = [
    binding('fake'),
    binding('live', { environments: ['production'] }),
    binding('traced', { when: (app) => app.config.get('app.debug') }),
  ];

  test.each([
    [{}, 'live'],
    [{ APP_ENV: 'local' }, 'fake'],
    [{ APP_ENV: 'local', APP_DEBUG: 'true' }, 'traced'],
  ])('with %p the last one that applies binds %p', async (env, expected) => {
    expect((await create(providers, { env })).make(Gateway)).toBe(expected);
  });

  test("a factory's overrides come last, and each call gives a separate application", async () => {
    const createApp = defineApplication({ root: folder(), providers: [binding('own')] });
    const plain = await createApp({ env: {} });
    const changed = await createApp({
      env: {},
      providers: [binding('test')],
      config: { app: { name: 'Other' } },
    });
    expect([plain.make(Gateway), plain.config.get('app.name')]).toEqual(['own', 'Tenon']);
    expect([changed.make(Gateway), changed.config.get('app.name')]).toEqual(['test', 'Other']);
  });
});

describe('a deferred provider', () => {
  const deferred = (steps, more) =>
    recording('lazy', steps, {
      provides: [Gateway],
      defs: () => [factory(Gateway, () => 'gateway')],
      boot: (app) => void steps.push(`boot with ${app.make(Gateway)} in ${currentContext().requestId}`),
      ...more,
    });

  test('does nothing until its key is needed', async () => {
    const steps = [];
    const app = await (await create([deferred(steps)])).boot();
    expect(app.has(Gateway)).toBe(true);
    await app.close();
    expect(steps).toEqual([]);
  });

  test('then registers and boots once, outside the request that woke it', async () => {
    const steps = [];
    const app = await (await create([deferred(steps)])).boot();
    withContext({ requestId: 'r1' }, () => [app.make(Gateway), app.make(Gateway)]);
    await app.close();
    expect(steps).toEqual(['register lazy', 'boot with gateway in undefined', 'shutdown lazy']);
  });

  test('that is needed before boot is booted with the others', async () => {
    const steps = [];
    const app = await create([deferred(steps)]);
    app.make(Gateway);
    expect(steps).toEqual(['register lazy']);
    await app.boot();
    expect(steps).toHaveLength(2);
  });

  test('cannot boot asynchronously', async () => {
    const app = await (await create([deferred([], { async boot() {} })])).boot();
    expect(() => app.make(Gateway)).toThrow(coded('E_PROVIDER_ASYNC'));
  });
});

test('definitions autowire, build and alias, as singletons unless they say otherwise', async () => {
  const [Payments, Clock, Cart] = ['payments', 'clock', 'cart'].map(token);
  class Orders {
    static inject = [Payments];
    constructor(readonly payments) {}
  }
  const defs = () => [
    autowire(Orders),
    autowire(Cart, Orders, { lifetime: 'scoped' }),
    factory(Gateway, () => ({ name: 'gateway' })),
    factory(Clock, () => ({}), { lifetime: 'transient' }),
    alias(Payments, Gateway),
  ];
  const app = await create([{ defs }]);
  expect(app.make(Orders)).toBe(app.make(Orders));
  expect(app.make(Orders).payments).toBe(app.make(Gateway));
  expect(app.make(Clock)).not.toBe(app.make(Clock));
  expect(() => app.make(Cart)).toThrow(coded('E_SCOPE_MISSING'));
  expect(() => autowire(Orders, { lifetime: 'request' })).toThrow(coded('E_BINDING_INVALID'));
});

test("the application is its own container, and resolves the pipes of the hub's pipelines", async () => {
  class Sign {
    static inject = [Gateway];
    constructor(readonly gateway) {}
    handle(text, next) {
      return next(`${text} by ${this.gateway}`);
    }
  }
  const app = await create([{ defs: () => [factory(Gateway, async () => 'gateway')] }]);
  expect([app.make(Application) === app, app.make(Container) === app]).toEqual([true, true]);
  app.make(PipelineHub).define('sign', [Sign]);
  expect(await app.make(PipelineHub).pipeline('sign').send('signed').thenReturn()).toBe('signed by gateway');
});
