import type { Application, Command } from '@tenonjs/contracts';
import type { TenonApplication } from './application.js';
import { version } from './version.js';

/** These mend or examine an application that may be unable to boot. */
const WITHOUT_BOOT = new Set(['key:generate', 'config:clear', 'config:publish', 'config:show', 'doctor']);

/** The providers' commands, then those in `app/commands`, which replace any of the same name. */
export async function discoverCommands(app: Application): Promise<Command[]> {
  const exported = (await app.discover('app/commands')).flatMap((module) => Object.values(module.exports));
  return [...providedCommands(app), ...exported.filter(isCommand)];
}

function providedCommands(app: Application): Command[] {
  return app.providers.flatMap((provider) => provider.commands ?? []);
}

export async function consoleFor(
  app: TenonApplication,
  signal: AbortSignal,
  wanted: string | undefined,
): Promise<ReturnType<typeof import('@tenonjs/console').createConsole>> {
  const { createConsole } = await import('@tenonjs/console');
  return createConsole({
    name: 'tenon',
    version,
    commands: await discoverCommands(app).catch((error: unknown) => {
      if (!WITHOUT_BOOT.has(wanted ?? '')) throw error;
      return providedCommands(app);
    }),
    signal,
    debug: app.config.bool('app.debug'),
    resolve: (dependency) => app.makeAsync(dependency),
    async around(run, command) {
      if (!WITHOUT_BOOT.has(command.name)) await app.boot();
      return app.runInScope(run);
    },
  });
}

/** Runs `work` with a signal that aborts when the application closes, and makes closing wait for it. */
export async function whileOpen<R>(app: Application, work: (signal: AbortSignal) => Promise<R>): Promise<R> {
  const stop = new AbortController();
  const running = work(stop.signal);
  const withdraw = app.onDrain(() => {
    stop.abort();
    // The caller gets the error.
    return running.catch(() => {});
  });
  try {
    return await running;
  } finally {
    withdraw();
  }
}

function isCommand(value: unknown): value is Command {
  const { name, handle } = Object(value) as Partial<Command>;
  return typeof value === 'object' && typeof name === 'string' && typeof handle === 'function';
}
