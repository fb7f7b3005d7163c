import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  Clock,
  HttpTransport,
  type Application,
  type Class,
  type Command,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { closeAll, frameworkToken, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { TestTransactions } from '../database/test-transactions.js';
import { misuse, show } from '../failure.js';
import * as fakes from '../fakes/index.js';
import { watchRequests } from '../http/application-client.js';
import { TestCommands } from './answered-command.js';
import type { ApplicationFactory, ApplicationOverrides } from './application-factory.js';
import { TestApp } from './test-app.js';
import { TestClock } from './test-clock.js';
import { testEnvironment } from './test-environment.js';

export interface TestAppOptions extends ApplicationOverrides {
  /** Runs before the providers boot, so what it binds or fakes reaches every singleton. */
  override?: ((app: Application) => unknown) | undefined;
  /** Whether to run the pending migrations. True by default. */
  migrate?: boolean | undefined;
  /** The connections whose writes are rolled back. By default the default one; false lets them commit. */
  transaction?: boolean | readonly string[] | undefined;
  /** A seeder to run, or true for `DatabaseSeeder`. */
  seed?: boolean | string | Class | undefined;
  /** Stops the clock at this time. */
  now?: Date | string | undefined;
}

export type Fakes = typeof fakes;

/** How foundation's facades reach this package, which is only an optional peer of theirs. */
const Fakes = frameworkToken<Fakes>('Fakes');

const OPTIONS = ['env', 'config', 'providers', 'override', 'migrate', 'transaction', 'seed', 'now'];

/** Boots an application with its own storage, key, clock and database transaction. Close it afterwards. */
export async function createTestApp(
  createApp: ApplicationFactory,
  options: TestAppOptions = {},
): Promise<TestApp> {
  checkArguments(createApp, options);
  const { migrate = true, transaction = true, seed = false, providers = [], config = {} } = options;
  const clock = new TestClock();
  if (options.now !== undefined) clock.travelTo(options.now);

  const storage = mkdtempSync(join(tmpdir(), 'tenon-test-'));
  const closers: (() => unknown)[] = [() => rmSync(storage, { recursive: true, force: true, maxRetries: 3 })];
  const close = (): Promise<void> => closeAll(closers.splice(0));
  try {
    const { env, asked } = await testEnvironment(createApp, options.env ?? {}, storage);
    // Last, so that no provider can bind the real transport or clock again.
    const app = await createApp({ env, config, providers: [...providers, testProvider(clock)] });
    const transactions = new TestTransactions(app, transaction === true ? [undefined] : transaction || []);
    // In this order, so that what the application writes while it drains is rolled back too.
    closers.unshift(
      () => app.close(),
      () => transactions.rollback(),
    );
    if (!Object.hasOwn(config, 'database') && !asked.some((name) => /^(?:DB|DATABASE)_/.test(name))) {
      refuseForeignDatabase(app);
    }
    await app.run(() => options.override?.(app));
    await app.boot();
    const test = new TestApp({ app, clock, transactions, close });
    if (migrate) (await test.command('migrate')).assertSuccessful();
    await transactions.begin();
    if (seed) await test.seed(seed === true ? undefined : seed);
    return test;
  } catch (error) {
    // The reason that it could not start matters more than a failure to close.
    await close().catch(() => {});
    throw error;
  }
}

function checkArguments(createApp: ApplicationFactory, options: TestAppOptions): void {
  if (typeof createApp !== 'function') {
    const hint = 'Pass the default export of bootstrap/app.ts, without calling it.';
    throw misuse('E_OPTION_INVALID', 'A test application needs a factory.', hint);
  }
  refuseUnknownOptions('A test application', options, OPTIONS);
  const { migrate = true, transaction = true } = options;
  if (typeof migrate !== 'boolean') {
    throw misuse('E_OPTION_INVALID', `migrate cannot be ${show(migrate)}.`, 'Give true or false.');
  }
  if (typeof transaction !== 'boolean' && !Array.isArray(transaction)) {
    const hint = 'Give true, false or a list of connections.';
    throw misuse('E_OPTION_INVALID', `transaction cannot be ${show(transaction)}.`, hint);
  }
}

function testProvider(clock: Clock): ServiceProvider {
  const commands: Command[] = [];
  return {
    commands,
    register(app) {
      app.instance(TestCommands, commands);
      app.instance(Clock, clock);
      app.instance(Fakes, fakes);
      app.instance(HttpTransport, fakes.fakeHttp());
      watchRequests(app);
    },
  };
}

/** A config file can name a database with no variable at all, and that one is the developer's. */
function refuseForeignDatabase(app: Application): void {
  const name = app.config.string('database.default');
  const setting = (key: string): string => app.config.string(`database.connections.${name}.${key}`, '');
  const file = setting('filename') || setting('database');
  const isOwn = !/^file:|:\/\//.test(file) && app.storagePath(file).startsWith(app.storagePath());
  if (setting('driver') === 'sqlite' && isOwn) return;
  throw misuse(
    'E_TEST_DATABASE_UNSAFE',
    `The config points the connection "${name}" at a database that no test asked for.`,
    'Name a test database with DB_ variables, in .env.testing or the env option, or with the config option.',
  );
}
