import { chmodSync, readFileSync, statSync } from 'node:fs';
import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import { defineCommand, token } from '@tenonjs/contracts';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { createApplication } from '../src/index.js';

const folder = temporaryFolders(afterAll);
const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((app) => app.close())));

async function open({ files, root = folder(files), env = { APP_ENV: 'local' }, ...options } = {}) {
  const app = await createApplication({ root, env, ...options });
  opened.push(app);
  return app;
}

describe('key:generate', () => {
  const KEY = /APP_KEY=["']?base64:([\w+/]{43}=)/;
  const envFile = (app) => readFileSync(app.path('.env'), 'utf8');

  test('makes a private .env from the example', async () => {
    const app = await open({ files: { '.env.example': '# Shop\nAPP_KEY=\nPORT=80\n' } });
    await app.command('key:generate');
    expect(envFile(app).replace(KEY, 'KEY').replaceAll(/["']/g, '')).toBe('# Shop\nKEY\nPORT=80\n');
    expect(statSync(app.path('.env')).mode & 0o777).toBe(0o600);
  });

  test('fails when another file would hide the new key', async () => {
    const app = await open({ files: { '.env.local': 'APP_KEY=short' } });
    await expect(app.command('key:generate', { force: true })).rejects.toMatchObject({
      code: 'E_KEY_OVERRIDDEN',
    });
  });

  test('replaces a key only when forced, and writes none with --show', async () => {
    const app = await open({ files: { '.env': 'APP_KEY=old\n' } });
    expect((await app.command('key:generate')).output).toContain('--force');
    expect((await app.command('key:generate', { show: true })).output).toMatch(/^base64:/);
    expect(envFile(app)).toBe('APP_KEY=old\n');
    await app.command('key:generate', { force: true });
    expect(envFile(app)).toMatch(KEY);
  });
});

test("about gathers every provider's facts, and no secret", async () => {
  const env = { APP_NAME: 'Shop', APP_KEY: 'secret-key', DB_PASSWORD: 'secret-password' };
  const app = await open({ env, providers: [{ about: () => ({ Payments: 'test mode' }) }] });
  const facts = JSON.parse((await app.command('about', { json: true })).output);
  expect(facts).toMatchObject({ Application: 'Shop', Environment: 'production', Payments: 'test mode' });
  expect((await app.command('about')).output).toMatch(/Payments.*test mode/);
  expect(JSON.stringify(facts)).not.toContain('secret');
});

describe('doctor', () => {
  async function examine({ isMigrated = true, ...options }) {
    const app = await open(options);
    if (isMigrated) await app.command('migrate');
    const { exitCode, output } = await app.command('doctor', { json: true });
    const findings = JSON.parse(output);
    const problems = findings.filter(({ level }) => level !== 'ok');
    return {
      exitCode,
      findings,
      problems: problems.map(({ level, subject, message }) => `${level} ${subject}: ${message}`),
    };
  }

  test('passes a sound application, having tried its database, disk and queue', async () => {
    const { exitCode, findings, problems } = await examine({});
    expect([exitCode, problems]).toEqual([0, []]);
    expect(findings.map(({ subject }) => subject).join()).toMatch(/container.*database.*disk.*queue/i);
  });

  test('lists every fault in one run, also when the application cannot boot', async () => {
    class Signup {
      static inject = [token('mailer')];
    }
    const Lazy = token('lazy');
    const providers = [
      { provides: [Lazy], register: (app) => app.bind(Lazy, Signup) },
      { commands: [defineCommand({ name: 'x', description: '', inject: [token('sms')], handle() {} })] },
      {
        boot: () => Promise.reject(new Error('No licence.')),
        diagnose: () => Promise.reject(new Error('No answer.')),
      },
    ];
    const files = {
      'storage/database.sqlite': 'This is not a database, though it is long enough to look like one.',
    };
    const { exitCode, problems } = await examine({
      isMigrated: false,
      files,
      providers,
      envSchema: { API_KEY: { type: 'string' } },
    });
    expect(exitCode).toBe(1);
    for (const expected of [
      /environment: [^]*API_KEY/,
      /providers: No licence/,
      /lazy -> mailer/,
      /sms/,
      /^error database/i,
      /No answer/,
    ]) {
      expect(problems).toContainEqual(expect.stringMatching(expected));
    }
  });

  test('reports a command file that cannot be loaded', async () => {
    const files = { 'app/commands/broken.mjs': 'throw new Error("broken");' };
    const { problems } = await examine({ isMigrated: false, files });
    expect(problems).toContainEqual(expect.stringContaining('broken.mjs'));
  });

  test('flags unsafe production settings, and passes safe ones', async () => {
    const root = folder({ '.env': 'APP_DEBUG=true\nAPP_KEY=short\nAPP_URL=http://shop.test' });
    chmodSync(`${root}/.env`, 0o644);
    expect((await examine({ root, env: {} })).problems).toEqual([
      'error production: Debug is on, so clients see stack traces.',
      'error production: APP_KEY is shorter than 32 bytes.',
      'warning production: APP_URL is not https.',
      'warning production: .env is open to every user of this machine.',
    ]);
    expect((await examine({ env: {} })).problems).toEqual(['error production: APP_KEY is not set.']);
    expect(
      (await examine({ env: { APP_KEY: `base64:${Buffer.alloc(32).toString('base64')}` } })).problems,
    ).toEqual([]);
  });
});

test('a command runs booted and in a scope, and closing the application stops it first', async () => {
  const steps = [];
  const Session = token('session');
  let started;
  const hasStarted = new Promise((resolve) => (started = resolve));
  const wait = defineCommand({
    name: 'wait',
    description: '',
    inject: [Session],
    async handle({ signal }) {
      await new Promise((resolve) => (signal.addEventListener('abort', resolve), started()));
      steps.push('command ended');
    },
  });
  const provider = {
    commands: [wait],
    register: (app) => app.scoped(Session, () => 'open', { dispose: () => steps.push('scope closed') }),
    boot: () => void steps.push('boot'),
    shutdown: () => void steps.push('shutdown'),
  };
  const app = await open({ providers: [provider] });
  const running = app.command('wait');
  await hasStarted;
  await app.close();
  expect((await running).exitCode).toBe(0);
  expect(steps).toEqual(['boot', 'command ended', 'scope closed', 'shutdown']);
});
