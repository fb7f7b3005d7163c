import { randomBytes } from 'node:crypto';
import createBenchApp from '../app/bootstrap/app.js';

type App = Awaited<ReturnType<typeof createBenchApp>>;

/** Boots an application with the default providers and config, so that their listeners are paid for too. */
export async function productionApp(
  folder: string,
  env: Readonly<Record<string, string>> = {},
  createApp = createBenchApp,
): Promise<App> {
  const APP_KEY = randomBytes(32).toString('base64url');
  const app = await createApp({ env: { APP_ENV: 'production', APP_KEY, STORAGE_PATH: folder, ...env } });
  await app.boot();
  app.makeDefault();
  return app;
}

export async function runCommand(app: App, ...command: Parameters<App['command']>): Promise<string> {
  const { exitCode, output } = await app.command(...command);
  if (exitCode !== 0) throw new Error(output);
  return output;
}
