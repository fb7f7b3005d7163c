import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { TenonError } from '@tenonjs/contracts';
import type { TenonApplication } from './application.js';
import { consoleFor, whileOpen } from './console.js';
import type { ApplicationFactory } from './create-application.js';
import { importModule } from './discover.js';
import { onStopSignal } from './stop-signals.js';

const BOOTSTRAP_FILES = ['dist/bootstrap/app.js', 'bootstrap/app.js', 'bootstrap/app.ts'];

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
export function main(argv: readonly string[]): Promise<number> {
  const [folder = '.', ...rest] = argv[0] === '--app' ? argv.slice(1) : ['.', ...argv];
  return runCommandLine(async () => (await importFactory(resolve(folder)))(), rest);
}

async function importFactory(folder: string): Promise<ApplicationFactory> {
  const file = BOOTSTRAP_FILES.map((name) => resolve(folder, name)).find((path) => existsSync(path));
  if (!file) {
    throw new TenonError('E_BOOTSTRAP_MISSING', `${folder} holds no Tenon application.`, {
      hint: `Run tenon in the folder that has ${BOOTSTRAP_FILES.join(' or ')}, or start with --app <folder>.`,
    });
  }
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
