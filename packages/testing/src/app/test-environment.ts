import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ApplicationFactory, ApplicationOverrides } from './application-factory.js';

type Variables = NonNullable<ApplicationOverrides['env']>;

const ASSIGNMENT = /^[^\w#\r\n]*(?:export\s+)?([\w.-]+)\s*[=:]/gm;

const QUIET_AND_QUICK = { LOG_CHANNEL: 'file', HASH_COST: '1' };

const roots = new WeakMap<ApplicationFactory, string>();

export interface TestEnvironment {
  readonly env: Variables;
  /** The variables that the test, or the environment's own file, sets. */
  readonly asked: readonly string[];
}

/** Variables that hide the developer's `.env`, and give the application a storage folder and key of its own. */
export async function testEnvironment(
  createApp: ApplicationFactory,
  given: Variables,
  storage: string,
): Promise<TestEnvironment> {
  const own = {
    APP_ENV: 'testing',
    APP_KEY: randomBytes(32).toString('base64url'),
    STORAGE_PATH: storage,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  };
  const root = roots.get(createApp) ?? (await findRoot(createApp, own));
  const forTests = namesIn(join(root, `.env.${own.APP_ENV}`));
  const developers = ['.env', '.env.local'].flatMap((file) => namesIn(join(root, file)));
  // A variable of the real environment wins over the files, and the keyword (null) unsets it.
  const defaults = [
    ...developers.map((name) => [name, '(null)'] as const),
    ...Object.entries(QUIET_AND_QUICK),
  ];
  return {
    env: { ...Object.fromEntries(defaults.filter(([name]) => !forTests.includes(name))), ...own },
    asked: [...forTests, ...Object.keys(own)],
  };
}

/** Only an application knows its folder. One that has not booted has opened nothing. */
async function findRoot(createApp: ApplicationFactory, env: Variables): Promise<string> {
  const app = await createApp({ env });
  const root = app.path();
  await app.close();
  roots.set(createApp, root);
  return root;
}

function namesIn(file: string): string[] {
  if (!existsSync(file)) return [];
  // Names are ASCII, so this finds them in UTF-16 and behind a byte-order mark too.
  const text = readFileSync(file, 'latin1').replaceAll('\0', '');
  return Array.from(text.matchAll(ASSIGNMENT), ([, name]) => name!);
}
