import { Database, EventDispatcher, type Application, type AuthUser, type Class } from '@tenonjs/contracts';
import { DatabaseAssertions } from '../database/database-assertions.js';
import { misuse } from '../failure.js';
import { fakeEvents, type EventAssertions, type EventFake } from '../fakes/event-fake.js';
import type { RequestOptions } from '../http/request-options.js';
import type { ActingOptions, TestClient } from '../http/test-client.js';
import type { TestResponse } from '../http/test-response.js';
import { finishing } from './app-tests.js';
import type { ApplicationFactory } from './application-factory.js';
import type { CommandResult } from './command-result.js';
import { createTestApp, type TestAppOptions } from './create-test-app.js';
import type { CommandOptions, TestApp } from './test-app.js';

/** A test application as a class. Each test has an instance of its own. */
export abstract class TestCase extends DatabaseAssertions {
  abstract readonly createApplication: ApplicationFactory;
  readonly options: TestAppOptions = {};
  #testApp: TestApp | undefined;

  /** Gives a runner's test function, which calls `setUp`, the body and `tearDown` inside the application. */
  static test<Case extends TestCase>(this: new () => Case, body: (t: Case) => unknown): () => Promise<void> {
    return async () => {
      const instance = new this();
      const testApp = await instance.#open();
      const run = async (): Promise<void> => {
        await instance.setUp();
        await body(instance);
      };
      await finishing(
        () => testApp.run(() => finishing(run, () => instance.tearDown())),
        () => testApp.close(),
      );
    };
  }

  get testApp(): TestApp {
    if (this.#testApp) return this.#testApp;
    const { name } = this.constructor;
    throw misuse('E_TEST_NOT_SET_UP', `${name} has no application.`, `Use ${name}.test(), or await setUp().`);
  }

  get app(): Application {
    return this.testApp.app;
  }

  get container(): Application {
    return this.app;
  }

  get events(): EventDispatcher {
    return this.make(EventDispatcher);
  }

  get make(): Application['make'] {
    return this.testApp.make;
  }

  async setUp(): Promise<void> {
    await this.#open();
  }

  async tearDown(): Promise<void> {
    const testApp = this.#testApp;
    this.#testApp = undefined;
    await testApp?.close();
  }

  /** Replaces bindings, before the providers boot. */
  registerServices(_app: Application): unknown {
    return undefined;
  }

  command(name: string, input?: Record<string, unknown>, options?: CommandOptions): Promise<CommandResult> {
    return this.testApp.command(name, input, options);
  }

  transaction<R>(work: () => R | Promise<R>): Promise<R> {
    return this.testApp.transaction(work);
  }

  refreshDatabase(): Promise<void> {
    return this.testApp.refreshDatabase();
  }

  seed(seeder?: string | Class): Promise<void> {
    return this.testApp.seed(seeder);
  }

  async #open(): Promise<TestApp> {
    const override = async (app: Application): Promise<void> => {
      await this.options.override?.(app);
      await this.registerServices(app);
    };
    return (this.#testApp ??= await createTestApp(this.createApplication, { ...this.options, override }));
  }
}

export abstract class HttpTestCase extends TestCase {
  get client(): TestClient {
    return this.testApp.http;
  }

  get(uri: string, options?: RequestOptions): Promise<TestResponse> {
    return this.client.get(uri, options);
  }

  post(uri: string, options?: RequestOptions): Promise<TestResponse> {
    return this.client.post(uri, options);
  }

  put(uri: string, options?: RequestOptions): Promise<TestResponse> {
    return this.client.put(uri, options);
  }

  patch(uri: string, options?: RequestOptions): Promise<TestResponse> {
    return this.client.patch(uri, options);
  }

  delete(uri: string, options?: RequestOptions): Promise<TestResponse> {
    return this.client.delete(uri, options);
  }

  actingAs(user: AuthUser, options?: ActingOptions): this {
    this.client.actingAs(user, options);
    return this;
  }
}

export abstract class DatabaseTestCase extends TestCase {
  get db(): Database {
    return this.make(Database);
  }
}

/** Its events are faked from `setUp` on. */
export abstract class EventTestCase extends TestCase {
  #fake: EventFake | undefined;

  override get events(): EventFake {
    return (this.#fake ??= fakeEvents(super.events));
  }

  override async setUp(): Promise<void> {
    await super.setUp();
    this.#fake = undefined;
    this.app.swap(EventDispatcher, this.events);
  }

  readonly assertDispatched: EventAssertions['assertDispatched'] = (...args) =>
    this.events.assertDispatched(...args);

  readonly assertDispatchedTimes: EventAssertions['assertDispatchedTimes'] = (...args) =>
    this.events.assertDispatchedTimes(...args);

  readonly assertNotDispatched: EventAssertions['assertNotDispatched'] = (...args) =>
    this.events.assertNotDispatched(...args);

  assertNothingDispatched(): void {
    this.events.assertNothingDispatched();
  }
}
