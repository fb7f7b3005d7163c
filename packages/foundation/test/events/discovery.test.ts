import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, expect, test } from '@jest/globals';
import { EventDispatcher, Logger } from '@tenonjs/contracts';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { Event } from '../../src/facades.js';
import { createApplication } from '../../src/index.js';

const folder = temporaryFolders(afterAll);
const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((app) => app.close())));

const CACHE = 'bootstrap/cache/events.json';
const firstFormat = readFileSync(new URL('fixtures/events-v1.json', import.meta.url), 'utf8');
const listener = (body) => `import { log, Shipped } from '../events.js';\n${body}\n`;

// The stored fixture holds a digest of these files.
const SHOP = {
  'app/events.js': 'export const log = [];\nexport class Shipped {}\n',
  'app/listeners/audit.js': listener(
    "log.push('audit imported'); export default class Audit { static listensTo = [Shipped, 'shop.*']; static priority = 2; handle(event, name) { log.push(name); } }",
  ),
  'app/listeners/mail/send.js': listener(
    "export class Send { static listensTo = Shipped; static queued = { connection: 'sync' }; handle(event) { log.push(event instanceof Shipped); } }",
  ).replace('../', '../../'),
  'app/listeners/stock.js': listener(
    "export class Stock { subscribe(events) { events.listen(Shipped, () => log.push('stock')); } }\nexport const LIMIT = 1;",
  ),
};

async function open(files, provider = {}, code = '.') {
  const base = folder({ 'package.json': '{ "type": "module" }', ...files });
  const warnings = [];
  const register = (app) => app.instance(Logger, { warning: (message) => warnings.push(message) });
  const app = await createApplication({
    root: `${base}/${code}`,
    env: { APP_ENV: 'local' },
    providers: [{ register }, provider],
  });
  opened.push(app);
  const own = await import(pathToFileURL(`${base}/${code}/app/events.js`).href);
  const json = async (name, input = {}) =>
    JSON.parse((await app.command(name, { json: true, ...input })).output);
  const doctor = async () =>
    (await json('doctor'))
      .filter(({ subject }) => /^(Listener|Event cache)/.test(subject))
      .map(({ level, message }) => `${level}: ${message}`);
  return { app, events: app.make(EventDispatcher), warnings, json, doctor, ...own };
}

test.each([
  ['without a cache', SHOP],
  ['with a cache', { ...SHOP, [CACHE]: firstFormat }],
])('discovered listeners hear the first boot, run in order and are listed, %s', async (_how, files) => {
  const { app, events, log, warnings, json, Shipped } = await open(files, {
    boot: () => Event.dispatch('shop.opened'),
  });
  await app.boot();
  await app.run(() => events.dispatch(new Shipped()));
  expect([log, warnings]).toEqual([['audit imported', 'shop.opened', 'Shipped', true, 'stock'], []]);
  expect(await json('event:list', { event: 'ship' })).toEqual([
    { event: 'Shipped', listener: 'Audit', priority: 2, queued: false },
    { event: 'Shipped', listener: 'Send', priority: 0, queued: true },
    { event: 'Shipped', listener: '(function)', priority: 0, queued: false },
  ]);
  expect((await app.command('event:list')).output).toMatch(/Shipped.+Send.+0.+yes/);
});

test('event:cache writes the first format, also for a built application, and event:clear removes it', async () => {
  const built = Object.fromEntries(Object.entries(SHOP).map(([name, text]) => [`dist/${name}`, text]));
  const { app, doctor } = await open(built, {}, 'dist');
  expect((await app.command('event:cache')).output).toContain('Cached 3 listeners');
  expect(JSON.parse(readFileSync(app.path(CACHE), 'utf8'))).toEqual(JSON.parse(firstFormat));
  expect(await doctor()).toEqual(['ok: Found 3 classes in app/listeners.', 'ok: It is fresh.']);
  await app.command('event:clear');
  expect(existsSync(app.path(CACHE))).toBe(false);
  expect((await app.command('event:clear')).output).toBe('There is no event cache.\n');
});

test('a cached listener is imported at its first event, and not run for another class of that name', async () => {
  const { app, events, log, Shipped } = await open({ ...SHOP, [CACHE]: `\uFEFF${firstFormat}` });
  await app.boot();
  expect([log, events.hasListeners('shop.opened')]).toEqual([[], true]);
  const namesake = Object.defineProperty(class {}, 'name', { value: 'Shipped' });
  await events.dispatch(new namesake());
  expect(log).toEqual(['audit imported']);
  events.forget(Shipped);
  expect(events.hasListeners(Shipped)).toBe(false);
});

test.each([
  [
    'is stale',
    { 'app/listeners/new.js': listener("export class Late { static listensTo = 'a'; handle() {} }") },
  ],
  [
    'is stale',
    { 'app/events.js': "export const log = []; export class Shipped { static eventName = 'sent'; }" },
  ],
  ['is damaged', { [CACHE]: firstFormat.slice(0, 200) }],
  ['is damaged', { [CACHE]: firstFormat.replace('audit.js', '../events.js') }],
  ['has the unknown format version 2', { [CACHE]: '{ "version": 2 }' }],
])('a cache that %s loses no listener, and the log and doctor say so (%#)', async (reason, changes) => {
  const { app, events, warnings, doctor, Shipped } = await open({
    ...SHOP,
    [CACHE]: firstFormat,
    ...changes,
  });
  await app.boot();
  const message = `The event cache ${reason}, so app/listeners is read instead.`;
  expect(warnings).toEqual([message]);
  expect(events.getListeners(Shipped)).toHaveLength(3);
  expect(events.hasListeners('a')).toBe('app/listeners/new.js' in changes);
  expect(await doctor()).toContain(`warning: ${message}`);
});

test('doctor finds a cache that differs from the listeners though no file of app has changed', async () => {
  const { doctor } = await open({ ...SHOP, [CACHE]: firstFormat.replaceAll('shop.*', 'store.*') });
  expect(await doctor()).toContainEqual(expect.stringMatching(/^error: It is stale and in use/));
});

test('doctor finds listeners that hear nothing, run twice or cannot be made', async () => {
  const source = `export class Idle { handle() {} }
    export class Needy { static listensTo = 'a'; static inject = [Symbol('Mailer')]; handle() {} }`;
  const { app, events, doctor } = await open({ 'app/events.js': '', 'app/listeners/odd.js': source });
  events.listen('a', (await app.discover('app/listeners'))[0].exports.Needy);
  expect((await doctor()).slice(1)).toEqual([
    'warning: It listens to nothing.',
    'warning: It runs twice for a.',
    expect.stringMatching(/^error: .*Mailer/),
  ]);
});

test('a listener whose event is undefined stops the boot, with its file', async () => {
  const { app } = await open({
    'app/events.js': '',
    'app/listeners/odd.js': 'export class Odd { static listensTo; }',
  });
  await expect(app.boot()).rejects.toMatchObject({
    code: 'E_EVENT_INVALID',
    message: expect.stringContaining('Odd in app/listeners/odd'),
  });
});

test('queue:work runs a queued listener that was discovered', async () => {
  const file = 'app/listeners/mail/send.js';
  const { app, events, log, Shipped } = await open({
    'app/events.js': SHOP['app/events.js'],
    [file]: SHOP[file].replace("{ connection: 'sync' }", 'true'),
  });
  await app.command('migrate');
  await events.dispatch(new Shipped());
  expect(log).toEqual([]);
  expect((await app.command('queue:work', { stopWhenEmpty: true })).output).toContain('listener:Send');
  expect(log).toEqual([true]);
});
