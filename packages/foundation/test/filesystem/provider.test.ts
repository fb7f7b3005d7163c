import { readdirSync, utimesSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { Disk } from '@tenonjs/contracts';
import { FilesystemManager, UploadRecords } from '@tenonjs/filesystem';
import { FilesystemServiceProvider } from '@tenonjs/filesystem/provider';
import { describeEachS3, testBucket } from '@tenonjs/tooling/servers';
import { bootApplication, transports, withoutSocket } from '../http/application.js';

const APP_KEY = 'base64:MDEyMzQ1Njc4OWFiY2RlZjAxMjM0NTY3ODlhYmNkZWY=';
const diagnoses = async (app) =>
  (await new FilesystemServiceProvider().diagnose(app)).map(({ subject, level }) => `${subject} ${level}`);

function upload(contents, filename) {
  const body = new FormData();
  body.append('file', new Blob([contents]), filename);
  return new Request('http://localhost/', { method: 'POST', body });
}

describe('temporary URLs', () => {
  test.each(transports)('are served with no set-up, ahead of a catch-all route, %s', async (_, serve) => {
    const app = await bootApplication({
      env: { APP_KEY },
      register: (_app, router) => router.get('/:rest{.+}', () => 'a page'),
    });
    const send = await serve(app);
    const disk = app.make(Disk).within('tenants/7');
    await disk.put('a.csv', 'x'.repeat(300_000));
    const url = await disk.temporaryUrl('a.csv', '5m', { filename: 'report.csv' });
    const whole = await send(url);
    expect(url).toMatch(/^\/_files\/local\?/);
    expect([(await whole.text()).length, whole.headers.get('content-disposition')]).toEqual([
      300_000,
      'attachment; filename="report.csv"',
    ]);
    expect((await send(url, { method: 'HEAD' })).headers.get('content-length')).toBe('300000');
    expect(await (await send(url, { headers: { range: 'bytes=-2' } })).text()).toBe('xx');
    expect((await send(url.replace('%2F7', '%2F8'))).status).toBe(403);
  });

  test('start with APP_URL and the configured path, and work on a memory disk', async () => {
    const env = { APP_KEY, APP_URL: 'https://app.example/base/', FILESYSTEM_DISK: 'memory' };
    const app = await bootApplication({ env, config: { filesystems: { linkPath: '/downloads' } } });
    await app.make(Disk).put('a', 'text');
    const [before, path] = (await app.make(Disk).temporaryUrl('a')).split(/(?=\/downloads\/memory\?)/);
    expect([before, await (await (await withoutSocket(app))(path)).text()]).toEqual([
      'https://app.example/base',
      'text',
    ]);
  });

  test('name an APP_URL that is no URL', async () => {
    const [finding] = await new FilesystemServiceProvider().diagnose(
      await bootApplication({ env: { APP_KEY, APP_URL: 'app.example' } }),
    );
    expect(finding).toMatchObject({ level: 'error', hint: expect.stringContaining('APP_URL') });
  });

  test('are a coded error without APP_KEY, and the rest works', async () => {
    const app = await bootApplication({ env: { APP_KEY: '' } });
    await app.make(Disk).put('a', 'text');
    await expect(app.make(Disk).temporaryUrl('a')).rejects.toMatchObject({ code: 'E_SIGNING_KEY_MISSING' });
    expect((await (await withoutSocket(app))('/_files/local?path=a')).status).toBe(403);
  });

  test("are kept in the application's cache when asked", async () => {
    const disk = (await bootApplication({ env: { APP_KEY } })).make(Disk);
    const first = await disk.temporaryUrl('a', '1h', { cache: true });
    while ((await disk.temporaryUrl('a', '1h')) === first);
    expect(await disk.temporaryUrl('a', '1h', { cache: true })).toBe(first);
  });
});

describe('uploader()', () => {
  test('takes its limits from the environment, and records each upload', async () => {
    const app = await bootApplication({
      env: { MAX_FILE_UPLOAD_SIZE: '5', FILE_ALLOWED_EXTENSIONS: 'png, txt' },
    });
    const uploader = app.make(FilesystemManager).uploader({ maxSize: undefined });
    const { fields: _fields, ...stored } = await uploader.receive(upload('12345', 'a.txt'));
    expect([stored.path, await app.make(UploadRecords).find(stored.id)]).toEqual([
      `uploads/${stored.id}.txt`,
      stored,
    ]);
    await expect(uploader.receive(upload('123456', 'a.txt'))).rejects.toMatchObject({ status: 413 });
    await expect(uploader.receive(upload('1', 'a.csv'))).rejects.toMatchObject({
      code: 'E_UPLOAD_TYPE_REFUSED',
    });
  });

  test('uses the records that the application binds', async () => {
    const saved = [];
    const records = { save: async ({ filename }) => saved.push(filename) };
    const app = await bootApplication({ register: (app) => app.instance(UploadRecords, records) });
    await app.make(FilesystemManager).uploader().receive(upload('a', 'a.txt'));
    expect([saved, readdirSync(app.storagePath('app'))]).toEqual([['a.txt'], ['uploads']]);
  });
});

test('doctor tries a cloud disk only when it has a bucket or is the default', async () => {
  expect(
    await diagnoses(
      await bootApplication({
        env: {
          AWS_BUCKET: '',
          AWS_USE_PATH_STYLE_ENDPOINT: '',
          FILE_ALLOWED_EXTENSIONS: '',
          MAX_FILE_UPLOAD_SIZE: '',
        },
      }),
    ),
  ).toEqual(['Disk local ok']);
  const [finding] = await new FilesystemServiceProvider().diagnose(
    await bootApplication({ env: { FILESYSTEM_DISK: 's3' } }),
  );
  expect(finding).toMatchObject({ level: 'error', hint: expect.stringContaining('S3_BUCKET') });
});

test('storage:sweep removes old unfinished writes and nothing else', async () => {
  const app = await bootApplication({ files: { 'storage/app/.tenon-1.tmp': '', 'storage/app/a': '' } });
  for (const name of ['.tenon-1.tmp', 'a']) utimesSync(app.storagePath('app', name), 0, 0);
  expect((await app.command('storage:sweep')).output).toContain('local: 1 removed');
  expect(readdirSync(app.storagePath('app'))).toEqual(['a']);
});

describeEachS3(describe, (server) => {
  test.each([
    ['s3', 'S3'],
    ['s3', 'AWS'],
    ['gcs', 'GCS'],
  ])('FILESYSTEM_DISK=%s and the %s variables move the default disk', async (name, family) => {
    const { env: given, options } = await testBucket(server);
    const env = Object.fromEntries(
      Object.entries(given).map(([key, value]) => [key.replace('S3', family), value]),
    );
    const app = await bootApplication({ env: { ...env, FILESYSTEM_DISK: name } });
    const { path } = await app.make(FilesystemManager).uploader().receive(upload('id,total', 'a.csv'));
    const url = await app.make(Disk).temporaryUrl(path, 60);
    expect([
      url.startsWith(`${options.endpoint}/${options.bucket}/`),
      await (await fetch(url)).text(),
    ]).toEqual([true, 'id,total']);
    expect(await diagnoses(app)).toEqual([`Disk ${name} ok`, 'Disk local ok']);
  });

  test.each([
    [{}, /X-Amz-Expires=3600&/],
    [{ S3_SIGNED_URL_TTL: '90' }, /X-Amz-Expires=90&/],
    [{ S3_REGION: 'eu-north-1' }, /%2Feu-north-1%2F/],
    [{ S3_SIGNED_URLS: 'false', S3_PREFIX: 'app' }, /^http:.*\/app\/a$/],
    [{ S3_ACL: 'public-read' }, /^http:.*\/a$/],
    [{ S3_CDN_BASE_URL: 'https://cdn.example' }, /^https:\/\/cdn\.example\/a$/],
  ])('url() follows %j', async (env, pattern) => {
    const app = await bootApplication({ env: { ...(await testBucket(server)).env, ...env } });
    expect(await app.make(Disk).url('a')).toMatch(pattern);
  });
});
