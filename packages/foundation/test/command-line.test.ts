import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import { startNode, temporaryFolders, waitUntil } from '@tenonjs/tooling/sandbox';

const folder = temporaryFolders(afterAll);
const bin = fileURLToPath(new URL('../bin/tenon.js', import.meta.url));
const fixture = fileURLToPath(new URL('fixtures/app', import.meta.url));
const started = [];
afterEach(() => Promise.all(started.splice(0).map((process) => process.stop('SIGKILL'))));

function tenon(args, env = {}, cwd = fixture) {
  const process = startNode([bin, ...args], { cwd, env: { STORAGE_PATH: folder(), ...env } });
  started.push(process);
  return process;
}

async function serve(env, ...flags) {
  const server = tenon(['serve', '--port', '0', ...flags], env);
  const [url] = await server.waitForOutput(/http:\/\/127\.0\.0\.1:\d+/);
  return { server, url };
}

test("runs the application's own command, from another folder too, and exits with its code", async () => {
  const result = await tenon(['--app', fixture, 'greet', 'you'], {}, folder()).exited;
  expect(result).toMatchObject({ code: 3, stdout: 'Fixture greets you\n', stderr: '' });
});

test('help needs no boot, and a failed boot is an error', async () => {
  const help = await tenon(['--help'], { FAIL_BOOT: '1' }).exited;
  expect(help).toMatchObject({ code: 0, stdout: expect.stringMatching(/greet[^]*serve/) });
  const run = await tenon(['greet', 'you'], { FAIL_BOOT: '1' }).exited;
  expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining('The provider refused to boot.') });
});

test.each([
  [{}, 'E_BOOTSTRAP_MISSING'],
  [{ 'package.json': '{"type":"module"}', 'bootstrap/app.js': 'export default {};' }, 'E_BOOTSTRAP_INVALID'],
  [{ 'package.json': '{"type":"module"}', 'bootstrap/app.js': 'export default {' }, 'E_MODULE_FAILED'],
])('a folder with no working application gives a coded error and a hint (%#)', async (files, code) => {
  const result = await tenon(['about'], {}, folder(files)).exited;
  expect(result).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(new RegExp(`^${code}: .*\nHint: `)),
  });
});

test('a failed request is logged with its id, and its detail is kept from the client', async () => {
  const storage = folder();
  const { server, url } = await serve({ STORAGE_PATH: storage });
  const response = await fetch(`${url}/fail`);
  expect([response.status, (await response.text()).includes('secret detail')]).toEqual([500, false]);
  await server.stop();
  const [file] = readdirSync(join(storage, 'logs'));
  const log = readFileSync(join(storage, 'logs', file), 'utf8');
  expect(log).toContain('secret detail');
  expect(log).toContain(response.headers.get('x-request-id'));
});

describe('shutdown', () => {
  async function stopDuringRequest(env, ...flags) {
    const { server, url } = await serve({ REPORT_SHUTDOWN: '1', ...env }, ...flags);
    const answer = fetch(`${url}/slow`).then((response) => response.json());
    answer.catch(() => {});
    await server.waitForOutput(/request started/);
    server.child.kill('SIGTERM');
    await server.waitForOutput(/draining/);
    return { server, url, answer };
  }

  test('stops accepting, lets a running request use the database, and only then closes it', async () => {
    const storage = folder();
    await tenon(['migrate'], { STORAGE_PATH: storage }).exited;
    const { server, url, answer } = await stopDuringRequest({ STORAGE_PATH: storage }, '--work');
    await waitUntil('the port is closed', () =>
      fetch(`${url}/name`).then(
        () => false,
        () => true,
      ),
    );
    server.child.kill('SIGUSR2');
    expect(await answer).toEqual({ hasTable: false });
    const { code, stdout, stderr } = await server.exited;
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/draining\nrequest finished\nshutdown, database open: true\n$/);
  });

  test('cuts a request that outlasts the deadline, and exits', async () => {
    const { server, answer } = await stopDuringRequest({ APP_SHUTDOWN_TIMEOUT: '100ms' });
    await expect(answer).rejects.toThrow('fetch failed');
    expect((await server.exited).stdout).toContain('shutdown, database open: true');
  });

  test('ends a command that ignores the signal, with an error, after closing the rest', async () => {
    const command = tenon(['stubborn'], { APP_SHUTDOWN_TIMEOUT: '1ms', REPORT_SHUTDOWN: '1' });
    await command.waitForOutput(/started/);
    const { code, stdout, stderr } = await command.stop();
    expect(code).toBe(1);
    expect(stderr).toContain('Work was still running');
    expect(stdout).toContain('shutdown');
  });

  test('a later signal ends the process without waiting', async () => {
    const command = tenon(['stubborn'], { APP_SHUTDOWN_TIMEOUT: '1h' });
    await command.waitForOutput(/started/);
    await waitUntil('it exits', () => !command.child.kill('SIGINT'));
    expect((await command.exited).code).toBe(130);
  });
});
