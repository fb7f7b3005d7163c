import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { headersOf, openConnection, outcome, overSocket, transports } from './transports.js';

const folder = temporaryFolders(afterAll)({
  'secret.txt': 'SECRET',
  'public-old/a.txt': 'SECRET',
  'public/.env': 'SECRET',
  'public/.git/config': 'SECRET',
  'public/.well-known/security.txt': 'contact',
  'public/app.css': '0123456789',
  'public/empty.txt': '',
  'public/é 100%.txt': 'odd',
  'public/docs/index.html': '<h1>',
  'public/taken.txt': 'file',
});
const root = join(folder, 'public');
symlinkSync(join(folder, 'secret.txt'), join(root, 'link.txt'));
symlinkSync(join(folder, 'public-old'), join(root, 'old'));

const routes = (router) => {
  router.get('/taken.txt', () => 'route');
  router.get('/get', (ctx) => ctx.file(ctx.query.path, { root, download: ctx.query.as }));
  router.get('/plain', (ctx) => ctx.file(ctx.query.path));
};

describe.each(transports)('%s', (_, serve) => {
  const site = () => serve(routes, { static: { root, maxAge: '1h' } });

  test('static files answer the paths that no route has', async () => {
    const { send } = await site();
    const paths = [
      '/app.css',
      '/empty.txt',
      '/%C3%A9%20100%25.txt',
      '/docs/',
      '/.well-known/security.txt',
      '/taken.txt',
    ];
    expect(await Promise.all(paths.map(async (path) => (await send(path)).text()))).toEqual([
      '0123456789',
      '',
      'odd',
      '<h1>',
      'contact',
      'route',
    ]);
    const head = await send('/app.css', { method: 'HEAD' });
    expect(headersOf(head, 'content-type', 'content-length', 'cache-control')).toEqual([
      'text/css; charset=utf-8',
      '10',
      'public, max-age=3600',
    ]);
    expect((await send('/app.css', { method: 'POST' })).status).toBe(404);
  });

  test('a copy that is still good gets 304', async () => {
    const { send } = await site();
    const [etag, modified] = headersOf(await send('/app.css', { method: 'HEAD' }), 'etag', 'last-modified');
    const statusFor = async (headers) => (await send('/app.css', { headers })).status;
    expect(await statusFor({ 'if-none-match': `"other", W/${etag}` })).toBe(304);
    expect(await statusFor({ 'if-modified-since': modified })).toBe(304);
    expect(await statusFor({ 'if-none-match': '"other"', 'if-modified-since': modified })).toBe(200);
    expect(await statusFor({ range: 'bytes=1-', 'if-range': etag })).toBe(206);
    expect(await statusFor({ range: 'bytes=1-', 'if-range': '"other"' })).toBe(200);
  });

  test('a parameter does not hide a file, and takes the paths that have none', async () => {
    const define = (router) => {
      router.get('/taken.txt', () => 'route');
      router
        .get('/:rest{.+}', () => 'page')
        .middleware((ctx, next) => (ctx.setHeader('x-route', '1'), next()));
      router.post('/:page', () => 'posted');
    };
    const { send, handled } = await serve(define, { static: { root } });
    const answers = [];
    for (const path of [
      '/app.css',
      '/.well-known/security.txt',
      '/taken.txt',
      '/v1.2',
      '/.env',
      '/link.txt',
    ]) {
      const response = await send(path);
      answers.push([await response.text(), response.headers.has('x-route')].join());
    }
    expect(answers).toEqual([
      '0123456789,false',
      'contact,false',
      'route,false',
      ...Array(3).fill('page,true'),
    ]);
    expect(handled[0].route).toBeUndefined();
    expect(await (await send('/app.css', { method: 'POST' })).text()).toBe('posted');
  });

  test('ranges', async () => {
    const { send } = await site();
    for (const [range, ...expected] of [
      ['2-4', 206, 'bytes 2-4/10', '234'],
      ['8-', 206, 'bytes 8-9/10', '89'],
      ['-2', 206, 'bytes 8-9/10', '89'],
      ['9-99', 206, 'bytes 9-9/10', '9'],
      ['4-2', 200, null, '0123456789'],
      ['0-1,3-4', 200, null, '0123456789'],
      ['10-', 416, 'bytes */10', expect.stringContaining('E_RANGE_NOT_SATISFIABLE')],
    ]) {
      const response = await send('/app.css', { headers: { range: `bytes=${range}` } });
      expect([response.status, response.headers.get('content-range'), await response.text()]).toEqual(
        expected,
      );
    }
  });

  test('ctx.file() stays in its root, and names a download safely', async () => {
    const { send, failed } = await site();
    const response = await send(`/get?path=app.css&as=${encodeURIComponent('a/"é"\r\n.css')}`);
    expect(headersOf(response, 'content-disposition', 'cache-control')).toEqual([
      `attachment; filename="a_\\"_\\"__.css"; filename*=UTF-8''a_%22%C3%A9%22__.css`,
      'private, no-cache',
    ]);
    for (const path of [
      '../secret.txt',
      join(folder, 'secret.txt'),
      'link.txt',
      '.env',
      'docs',
      'a%00',
      'none',
    ]) {
      expect(await outcome(await send(`/get?path=${path}`))).toEqual([404, 'E_FILE_NOT_FOUND']);
    }
    expect(await (await send(`/plain?path=${root}/app.css`)).text()).toBe('0123456789');
    await send(`/plain?path=${root}/../secret.txt`);
    expect(failed.map(({ error }) => error.code)).toEqual(['E_OPTION_INVALID']);
  });
});

test('no spelling of a path reaches a dotfile or leaves the folder', async () => {
  const { server, failed } = await overSocket(routes, { static: { root } });
  const paths = [
    '/../secret.txt',
    '/%2e%2e/secret.txt',
    '/..%2fsecret.txt',
    '/docs/..%5c..%5csecret.txt',
    '/%252e%252e/secret.txt',
    `/${folder}/secret.txt`,
    '/.env',
    '/%2eenv',
    '/.git/config',
    '/link.txt',
    '/old/a.txt',
    '/app.css/x',
    `/${'a'.repeat(5000)}`,
  ];
  for (const path of paths) {
    const connection = openConnection(server);
    connection.socket.write(`GET ${path} HTTP/1.1\r\nhost: a\r\nconnection: close\r\n\r\n`);
    expect([path, (await connection.closed).slice(9, 12)]).toEqual([path, '404']);
  }
  expect(failed).toEqual([]);
});
