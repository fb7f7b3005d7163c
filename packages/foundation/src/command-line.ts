import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { TenonError } from '@tenonjs/contracts';
import type { TenonApplication } from './application.js';
import { holdsApplication, prepareBootstrapFile } from './bootstrap-file.js';
import { consoleFor, whileOpen } from './console.js';
import type { ApplicationFactory } from './create-application.js';
import { importModule } from './discover.js';
import { onStopSignal } from './stop-signals.js';

const ASKS_FOR_HELP = new Set([undefined, 'help', '--help', '-h']);

/** Runs one command, closes the application, and gives the exit code. SIGTERM and SIGINT stop it gracefully. */
export async function runCommandLine(create: ApplicationFactory, argv: readonly string[]): Promise<number> {
  let app: TenonApplication;
  try {
    app = await create();
  } catch (error) {
    return report(error);
  }

  const fail = (error: unknown): number => report(error, app.config.get('app.debug'));
  const close = (): Promise<number> => app.close().then(() => 0, fail);
  let stopping: Promise<number> | undefined;
  const release = onStopSignal(() => {
    stopping = close();
    // Work that outlasted the deadline would keep the process alive.
    void stopping.then((code) => code !== 0 && process.exit(code));
  });
  const code = await whileOpen(app, async (signal) =>
    (await consoleFor(app, signal, argv[0])).run([...argv]),
  ).catch(fail);
  const closeCode = await (stopping ?? close());
  release();
  return code || closeCode;
}

/** The `tenon` command: runs the application in the current folder, or in the one after `--app`. */
export async function main(argv: readonly string[]): Promise<number> {
  const words = [...argv];
  let folder = resolve('.');
  let isProduction = false;
  while (words[0] === '--app' || words[0] === '--production') {
    if (words.shift() === '--app') folder = resolve(words.shift() ?? '.');
    else isProduction = true;
  }

  const [name, ...rest] = words;
  if (name === 'new' || (ASKS_FOR_HELP.has(name) && !holdsApplication(folder))) {
    return (await import('./new/run-new.js')).runNew(name === 'new' ? rest : ['--help']);
  }
  // Each test makes its own application, so the real one is not loaded.
  if (name === 'test')
    return import('./run-tests.js').then(({ runTests }) => runTests(folder, rest)).catch(report);

  return runCommandLine(async () => {
    const file = await prepareBootstrapFile(folder, isProduction);
    if (isProduction) await leaveLocalEnvironment(folder);
    return (await importFactory(file))();
  }, words);
}

/** A developer's `.env` says `local`. Any other name, such as `staging`, and the real environment are meant. */
async function leaveLocalEnvironment(dir: string): Promise<void> {
  if (process.env.APP_ENV) return;
  const { loadEnv } = await import('@tenonjs/config');
  if (loadEnv({ dir, env: process.env, onWarning() {} }).get('APP_ENV') !== 'local') return;
  process.env.APP_ENV = 'production';
  process.env.APP_DEBUG ||= 'false';
}

async function importFactory(file: string): Promise<ApplicationFactory> {
  const create = (await importModule(file)).default;
  if (typeof create === 'function') return create as ApplicationFactory;
  throw new TenonError('E_BOOTSTRAP_INVALID', `${file} does not export an application.`, {
    hint: "Write: export default defineApplication({ root: new URL('..', import.meta.url) });",
  });
}

/** For errors outside any command. Before the config is loaded, only the real environment can turn debug on. */
function report(error: unknown, isDebug = process.env.APP_DEBUG === 'true'): number {
  const text =
    error instanceof TenonError && !isDebug
      ? `${error.code}: ${error.message}${error.hint ? `\nHint: ${error.hint}` : ''}`
      : inspect(error);
  process.stderr.write(`${text}\n`);
  return 1;
}
