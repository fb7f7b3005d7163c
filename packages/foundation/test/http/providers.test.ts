import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from '@jest/globals';
import { Disk, HttpMounts, Logger, token } from '@tenonjs/contracts';
import { FilesystemServiceProvider } from '@tenonjs/filesystem/provider';
import { HttpKernel } from '@tenonjs/http';
import { HttpServiceProvider } from '@tenonjs/http/provider';
import { runNode, temporaryFolders } from '@tenonjs/tooling/sandbox';
import { bootApplication, withoutSocket } from './application.js';

const folder = temporaryFolders(afterAll);
const errorsOf = (findings) =>
  findings.filter(({ level }) => level === 'error').map(({ message }) => message);

const routeFiles = {
  'routes/api.js': `
    class Notes { show(ctx) { return ctx.params; } }
    export default (router) => router.get('/notes/:id', [Notes, 'show']).middleware('role:admin').name('notes.show');`,
  'routes/web.js': `
    export default async (router, app) => {
      await null;
      router.aliasMiddleware('role', (ctx, next) => next());
      router.get('/', () => app.environment);
    };`,
};

describe('the HTTP provider', () => {
  test('loads every route file once, for the kernel and for route:list', async () => {
    const app = await bootApplication({ files: routeFiles });
    const [send, { output }] = await Promise.all([withoutSocket(app), app.command('route:list')]);
    expect([await (await send('/')).text(), await (await send('/notes/1')).json()]).toEqual([
      'production',
      { id: '1' },
    ]);
    expect(output).toMatch(/GET\W+\/notes\/:id\W+notes\.show\W+Notes\.show\W+role:admin/);
    expect(JSON.parse((await app.command('route:list', { json: true })).output).at(-1)).toEqual({
      method: 'GET',
      path: '/',
      name: null,
      handler: '(function)',
      middleware: [],
    });
  });

  test('route:list shows mounts ahead of the routes, with the global middleware', async () => {
    const app = await bootApplication({
      register(app, router) {
        const Status = token('Status');
        app.instance(Status, { path: 'status/', handler: async () => new Response('up') });
        app.tag([Status], HttpMounts);
        router.use(function audit(ctx, next) {
          return next();
        });
        router.get('/', () => 'home');
      },
    });
    expect(JSON.parse((await app.command('route:list', { json: true })).output).slice(-2)).toEqual([
      { method: 'ANY', path: '/status/*', name: null, handler: '(mount)', middleware: ['audit'] },
      expect.objectContaining({ method: 'GET', path: '/' }),
    ]);
    expect((await app.command('route:list')).output).toMatch(/ANY\W+\/status\/\*\W+\(mount\)\W+audit/);
  });

  test('names a route file that exports no function', async () => {
    const app = await bootApplication({ files: { 'routes/api.js': 'export const routes = [];' } });
    await expect(app.makeAsync(HttpKernel)).rejects.toThrow(
      'routes/api does not export a function by default.',
    );
  });

  test('takes its address, limits and debug mode from the config', async () => {
    const app = await bootApplication({
      env: { PORT: '8080', APP_DEBUG: 'true' },
      config: { http: { limits: { depth: 1 } } },
      register(app, router) {
        app.instance(Logger, { error() {} });
        router.post('/', (ctx) => ctx.validate(undefined));
      },
    });
    const send = await withoutSocket(app);
    const post = async (body) =>
      (await send('/', { method: 'POST', headers: { 'content-type': 'application/json' }, body })).json();
    expect(app.config.get('http')).toMatchObject({ port: 8080, host: '127.0.0.1' });
    expect([(await post('[[]]')).code, (await post('[]')).code]).toEqual([
      'E_BODY_TOO_DEEP',
      'E_SCHEMA_INVALID',
    ]);
  });

  test('finds nothing wrong with sound routes', async () => {
    const findings = await new HttpServiceProvider().diagnose(await bootApplication({ files: routeFiles }));
    expect(findings.map(({ level }) => level)).toEqual(['ok', 'ok', 'ok']);
  });

  test('reports an unknown alias, a bad limit and every missing dependency, and constructs nothing', async () => {
    let made = 0;
    class Orders {
      static inject = [token('Mailer')];
      static injectMethods = { show: [token('Clock')] };
      serial = ++made;
      show() {}
    }
    class Guard {
      static inject = [token('Users')];
      serial = ++made;
      handle() {}
    }
    const app = await bootApplication({
      config: { http: { limits: { bodySize: 0 } } },
      register(_app, router) {
        router.get('/a', () => 1).middleware('auht');
        router.get('/b', [Orders, 'show']).middleware(Guard);
      },
    });
    const report = errorsOf(await new HttpServiceProvider().diagnose(app)).join('\n');
    for (const name of ['bodySize', '"auht"', 'Mailer', 'Clock', 'Users']) expect(report).toContain(name);
    expect(made).toBe(0);
  });

  test('reports a route file that does not load', async () => {
    const app = await bootApplication({ files: { 'routes/api.js': 'throw new Error("typo");' } });
    expect(errorsOf(await new HttpServiceProvider().diagnose(app))).toEqual([
      expect.stringContaining('typo'),
    ]);
  });
});

describe('the filesystem provider', () => {
  const disks = { archive: { driver: 'local', root: 'old' } };

  test.each([
    [{}, 'app/a.txt'],
    [{ STORAGE_DRIVER: 'archive' }, 'old/a.txt'],
    [{ STORAGE_DEFAULT_DISK: 'archive' }, 'old/a.txt'],
    [{ STORAGE_DRIVER: 'archive', FILESYSTEM_DISK: 'local' }, 'app/a.txt'],
  ])('with %j writes to %s in the storage folder', async (env, path) => {
    const app = await bootApplication({ env, config: { filesystems: { disks } } });
    await app.make(Disk).put('a.txt', 'text');
    expect(readFileSync(app.storagePath(path), 'utf8')).toBe('text');
  });

  test('tries each disk, and leaves no test file', async () => {
    const app = await bootApplication({
      files: { 'storage/old': 'a file' },
      env: { FILESYSTEM_DISK: 's4' },
      config: { filesystems: { disks } },
    });
    const findings = await new FilesystemServiceProvider().diagnose(app);
    expect(findings.map(({ subject, level }) => `${subject} ${level}`)).toEqual([
      'Disk s4 error',
      'Disk local ok',
      'Disk archive error',
    ]);
    expect(readdirSync(app.storagePath('app'))).toEqual([]);
  });
});

test('both default configs can be published', async () => {
  const app = await bootApplication();
  for (const { publishes } of [new HttpServiceProvider(), new FilesystemServiceProvider()]) {
    await app.command('config:publish', { package: publishes[0].package });
  }
  expect(readdirSync(app.path('config'))).toEqual(['filesystems.ts', 'http-client.ts', 'http.ts']);
});

test('Hono is not imported until a request is served, nor busboy without an upload', async () => {
  const script = fileURLToPath(new URL('fixtures/lazy-imports.js', import.meta.url));
  const { stdout, stderr } = await runNode([
    script,
    folder({ 'package.json': '{ "type": "module" }', ...routeFiles }),
  ]);
  const [before, after] = stdout.split('SERVING');
  expect(stderr).toBe('');
  expect(before).not.toMatch(/^import (?:hono|busboy|node:http$)/m);
  expect(after).toMatch(/^import hono/m);
});
