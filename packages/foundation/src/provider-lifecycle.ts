import { EventDispatcher, TenonError, type Application, type ServiceProvider } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';

/** Takes an application's providers through register, listen, boot and shutdown. */
export class ProviderLifecycle {
  readonly providers: ServiceProvider[] = [];
  readonly #app: Application;
  readonly #unbooted = new Set<ServiceProvider>();
  readonly #booted: ServiceProvider[] = [];
  readonly #deferred = new Set<ServiceProvider>();
  #isListening = false;
  #booting: Promise<void> | undefined;

  constructor(app: Application) {
    this.#app = app;
  }

  register(candidates: readonly ServiceProvider[]): void {
    this.providers.push(...candidates.filter((provider) => this.#applies(provider)));
    for (const provider of this.providers) {
      if (!provider.provides?.length) {
        this.#register(provider);
        continue;
      }
      this.#deferred.add(provider);
      this.#app.defer(provider.provides, () => this.#loadDeferred(provider));
    }
  }

  boot(): Promise<void> {
    return (this.#booting ??= withFreshContext({ app: this.#app }, () => this.#boot()));
  }

  /** Settles when no boot is running. Whoever started one gets its error. */
  async idle(): Promise<void> {
    await this.#booting?.catch(() => {});
  }

  async #boot(): Promise<void> {
    for (const provider of this.providers)
      await provider.listen?.(this.#app.make(EventDispatcher), this.#app);
    this.#isListening = true;
    for (const provider of this.#unbooted) {
      if (provider.provides?.length) this.#bootDeferred(provider);
      else {
        await provider.boot?.(this.#app);
        this.#booted.push(provider);
      }
    }
    this.#unbooted.clear();
  }

  /** For checks that need every binding. */
  loadDeferred(): void {
    for (const provider of this.#deferred) this.#loadDeferred(provider);
  }

  /** Only a provider that booted has anything to shut down. */
  *shutdownSteps(): Generator<() => unknown> {
    for (let provider = this.#booted.pop(); provider; provider = this.#booted.pop()) {
      const stopping = provider;
      yield () => stopping.shutdown?.(this.#app);
    }
  }

  #applies(provider: ServiceProvider): boolean {
    if (provider.environments && ![provider.environments].flat().includes(this.#app.environment))
      return false;
    if (!provider.when) return true;
    const applies = provider.when(this.#app);
    refusePromise(applies, `${providerName(provider)}.when()`, 'Decide from the config or the environment.');
    return Boolean(applies as unknown);
  }

  #register(provider: ServiceProvider): void {
    const hint = 'Bind an async factory there, or move the work to boot().';
    const definitions = provider.defs?.(this.#app) ?? [];
    refusePromise(definitions, `${providerName(provider)}.defs()`, hint);
    for (const definition of definitions) definition.bindTo(this.#app);
    refusePromise(provider.register?.(this.#app), `${providerName(provider)}.register()`, hint);
    if (!this.#isListening) this.#unbooted.add(provider);
  }

  #loadDeferred(provider: ServiceProvider): void {
    if (!this.#deferred.delete(provider)) return;
    try {
      // The provider serves every later request, so it must not see the one that woke it.
      withFreshContext({ app: this.#app }, () => {
        this.#register(provider);
        if (this.#isListening) this.#bootDeferred(provider);
      });
    } catch (error) {
      this.#deferred.add(provider);
      throw error;
    }
  }

  #bootDeferred(provider: ServiceProvider): void {
    const hint = 'A deferred provider boots inside make(). Do the async work in the factory of its service.';
    refusePromise(provider.boot?.(this.#app), `${providerName(provider)}.boot()`, hint);
    this.#booted.push(provider);
  }
}

export function providerName(provider: ServiceProvider): string {
  const { name } = provider.constructor;
  return name === 'Object' ? 'A provider' : name;
}

function refusePromise(result: unknown, what: string, hint: string): void {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return;
  Promise.resolve(result).catch(() => {});
  throw new TenonError('E_PROVIDER_ASYNC', `${what} cannot be async.`, { hint });
}
