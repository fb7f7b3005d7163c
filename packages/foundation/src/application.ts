import { resolve } from 'node:path';
import { createContainer } from '@tenonjs/container';
import {
  Application,
  ConfigRepository,
  Container,
  Env,
  type DiscoveredModule,
  type ServiceProvider,
} from '@tenonjs/contracts';
import {
  currentContext,
  setDefaultApplication,
  withContext,
  withFreshContext,
} from '@tenonjs/contracts/context';
import { closeAll } from '@tenonjs/contracts/support';
import { consoleFor, whileOpen } from './console.js';
import { ContainerInContext } from './container-in-context.js';
import { discover } from './discover.js';
import { drainAll } from './drain.js';
import type { Paths } from './paths.js';
import { ProviderLifecycle } from './provider-lifecycle.js';

export interface TenonApplication extends Application {
  /** Checks the environment, attaches listeners and boots the providers. A second call waits for the first. */
  boot(): Promise<this>;
  /** Runs a console command, with arguments and options by key, and captures what it prints. */
  command(name: string, input?: Record<string, unknown>): Promise<{ exitCode: number; output: string }>;
  /** Lets facades, models and jobs find this application outside any request, job or command: in a script, for example. */
  makeDefault(): this;
}

export interface ApplicationParts {
  readonly paths: Paths;
  readonly env: Env;
  readonly environment: string;
  readonly config: ConfigRepository;
  /** Throws if the environment does not fit the application's schema. */
  readonly validateEnv: () => void;
  /** The environment as the next start would see it. */
  readonly reloadEnv: () => Env;
}

export class FoundationApplication extends ContainerInContext implements TenonApplication {
  readonly env: Env;
  readonly config: ConfigRepository;
  readonly environment: string;
  readonly lifecycle: ProviderLifecycle = new ProviderLifecycle(this);
  readonly #container: Container;
  readonly #parts: ApplicationParts;
  readonly #shutdownTimeout: number;
  readonly #drains = new Set<() => unknown>();
  #withdrawDefault: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  constructor(parts: ApplicationParts, container: Container = createContainer()) {
    super(container);
    this.#container = container;
    this.#parts = parts;
    this.env = parts.env;
    this.config = parts.config;
    this.environment = parts.environment;
    // Read now, because a bad value found at shutdown would be too late to mend.
    this.#shutdownTimeout = parts.config.milliseconds('app.shutdownTimeout');
    this.instance(Application, this);
    this.instance(Container, this);
    this.instance(Env, parts.env);
    this.instance(ConfigRepository, parts.config);
  }

  get isProduction(): boolean {
    return this.environment === 'production';
  }

  get providers(): readonly ServiceProvider[] {
    return this.lifecycle.providers;
  }

  path(...segments: string[]): string {
    return resolve(this.#parts.paths.base, ...segments);
  }

  codePath(...segments: string[]): string {
    return resolve(this.#parts.paths.code, ...segments);
  }

  storagePath(...segments: string[]): string {
    return this.path(this.env.get('STORAGE_PATH') || 'storage', ...segments);
  }

  discover(folder: string): Promise<DiscoveredModule[]> {
    return discover(this.codePath(folder));
  }

  run<R>(work: () => R): R {
    const { app } = currentContext();
    if (app === this) return work();
    // Another application's scope, tenant and transaction stay behind.
    return app ? withFreshContext({ app: this }, work) : withContext({ app: this }, work);
  }

  validateEnv(): void {
    this.#parts.validateEnv();
  }

  reloadEnv(): Env {
    return this.#parts.reloadEnv();
  }

  async boot(): Promise<this> {
    this.validateEnv();
    await this.lifecycle.boot();
    return this;
  }

  command(name: string, input?: Record<string, unknown>): Promise<{ exitCode: number; output: string }> {
    return whileOpen(this, async (signal) => (await consoleFor(this, signal, name)).call(name, input));
  }

  makeDefault(): this {
    this.#withdrawDefault = setDefaultApplication(this);
    return this;
  }

  onDrain(drain: () => unknown): () => void {
    const entry = (): unknown => drain();
    this.#drains.add(entry);
    return () => void this.#drains.delete(entry);
  }

  close(): Promise<void> {
    return (this.#closing ??= withFreshContext({ app: this }, () =>
      closeAll([
        // A provider that is still booting has yet to be shut down.
        () => drainAll([...this.#drains, () => this.lifecycle.idle()], this.#shutdownTimeout),
        () => closeAll(this.lifecycle.shutdownSteps()),
        () => this.#container.close(),
        () => this.#withdrawDefault?.(),
      ]),
    ));
  }
}
