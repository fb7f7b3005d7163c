import { isPlainObject } from '../checks/kinds.js';
import type { ApplicationFactory } from './application-factory.js';
import { createTestApp, type TestAppOptions } from './create-test-app.js';
import type { TestApp } from './test-app.js';

type Body<Args extends unknown[]> = (t: TestApp, ...args: Args) => unknown;

/** Turns a body into a runner's test function. What the runner passes, such as a table's row, follows `t`. */
export interface InApp {
  <Args extends unknown[] = []>(body: Body<Args>): (...args: Args) => Promise<void>;
  <Args extends unknown[] = []>(options: TestAppOptions, body: Body<Args>): (...args: Args) => Promise<void>;
}

/** Gives `inApp`, as in `test('name', inApp(async (t) => { ... }))`: each run has an application of its own. */
export function appTests(
  createApp: ApplicationFactory,
  defaults: TestAppOptions | (() => TestAppOptions | Promise<TestAppOptions>) = {},
): InApp {
  return (...given: [Body<unknown[]>] | [TestAppOptions, Body<unknown[]>]) =>
    async (...args: unknown[]) => {
      const [options, body] = given.length === 1 ? [{}, given[0]] : given;
      const shared = typeof defaults === 'function' ? await defaults() : defaults;
      const t = await createTestApp(createApp, merged(shared, options));
      await finishing(
        () => t.run(() => body(t, ...args)),
        () => t.close(),
      );
    };
}

/** Like try and finally, except that the test's own failure is never hidden by the one of `finish`. */
export async function finishing(work: () => unknown, finish: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    await finish().catch(() => {});
    throw error;
  }
  await finish();
}

function merged(shared: TestAppOptions, own: TestAppOptions): TestAppOptions {
  return {
    ...shared,
    ...own,
    env: { ...shared.env, ...own.env },
    config: mergedTree(shared.config ?? {}, own.config ?? {}) as Record<string, unknown>,
    providers: [...(shared.providers ?? []), ...(own.providers ?? [])],
    async override(app) {
      await shared.override?.(app);
      await own.override?.(app);
    },
  };
}

function mergedTree(under: unknown, over: unknown): unknown {
  if (!isPlainObject(under) || !isPlainObject(over)) return over;
  const changed = Object.entries(over).map(([key, value]) => [key, mergedTree(under[key], value)]);
  return { ...under, ...Object.fromEntries(changed) };
}
