import { randomBytes } from 'node:crypto';
import { TenonError } from '@tenonjs/contracts';
import { Manager, refuseUnknownOptions, type DriverConfig } from '@tenonjs/contracts/support';
import type { TokenStore } from './access-tokens.js';
import { invalidOption } from './errors.js';
import type { Guard, GuardRequest, Identity } from './guard.js';
import { sessionGuard } from './guards/session-guard.js';
import { tokenGuard } from './guards/token-guard.js';
import type { NamedProvider } from './password-check.js';
import type { UserProvider } from './user-provider.js';
import { functionsProvider, modelProvider, tableProvider } from './user-providers.js';

export interface GuardConfig extends DriverConfig {
  /** `users` by default. */
  readonly provider?: string | undefined;
}

const ACTING_HEADER = 'x-tenon-acting-as';

class UserProviders extends Manager<UserProvider, UserProvider> {
  named(name: string): UserProvider {
    return this.service(name);
  }

  protected build(provider: UserProvider): UserProvider {
    return provider;
  }
}

/** The guards and their user providers, each built from its config at the first use. */
export class Guards extends Manager<Guard, Guard> {
  readonly providers: UserProviders;
  readonly #configs: Readonly<Record<string, GuardConfig>>;
  /** By a random secret, so that only code in this process can send one. */
  readonly #actors = new Map<string, Identity & { readonly guard: string | undefined }>();

  constructor(
    defaultName: string,
    configs: Readonly<Record<string, GuardConfig>>,
    providers: Readonly<Record<string, DriverConfig | UserProvider>>,
    tokens: TokenStore,
  ) {
    super({ kind: 'guard', configPath: 'auth.guards', default: defaultName, entries: configs });
    if (typeof providers !== 'object' || providers === null)
      throw invalidOption('providers', 'user providers by name, such as { users }');
    this.#configs = configs;
    const entries = Object.entries(providers)
      .filter(([, entry]) => entry)
      .map(([name, entry]) => [name, configOf(entry)]);
    this.providers = new UserProviders({
      kind: 'user provider',
      configPath: 'auth.providers',
      default: 'users',
      entries: Object.fromEntries(entries) as Record<string, DriverConfig>,
    })
      .extend('functions', functionsProvider)
      .extend('model', (config) => modelProvider(config))
      .extend('table', tableProvider);

    const providerFor = (config: DriverConfig, name: string): NamedProvider => {
      refuseUnknownOptions(`The guard "${name}"`, config, ['driver', 'provider']);
      return this.providerOf(name);
    };
    this.extend('session', (config, name) => sessionGuard(name, providerFor(config, name).users));
    this.extend('token', (config, name) => {
      const provider = providerFor(config, name);
      return tokenGuard(provider.name, provider.users, tokens);
    });
  }

  named(name: string): Guard {
    return this.service(name);
  }

  anyLogsIn(names: readonly string[]): boolean {
    return names.some((name) => this.named(name).login !== undefined);
  }

  providerOf(guard: string): NamedProvider {
    // Throws the error for a name that is not configured.
    if (!Object.hasOwn(this.#configs, guard) || !this.#configs[guard]) this.named(guard);
    const name = this.#configs[guard]!.provider ?? 'users';
    return { name, users: this.providers.named(name) };
  }

  /** The named guard, or else the first that takes tokens, starting from the default one. */
  forTokens(name: string | undefined): string {
    const candidates =
      name === undefined ? [this.defaultName, ...this.names.filter((other) => this.#configs[other])] : [name];
    const found = candidates.find((candidate) => this.named(candidate).identifyToken !== undefined);
    if (found !== undefined) return found;
    throw new TenonError(
      'E_NOT_CONFIGURED',
      name ? `The guard "${name}" takes no tokens.` : 'No guard takes tokens.',
      {
        hint: "Use a guard with the driver 'token', under auth.guards in the config.",
      },
    );
  }

  headersFor(actor: Identity & { readonly guard: string | undefined }): Record<string, string> {
    if (actor.guard !== undefined) this.named(actor.guard);
    const secret = randomBytes(32).toString('base64url');
    this.#actors.set(secret, actor);
    return { [ACTING_HEADER]: secret };
  }

  actorOf(request: GuardRequest, guard: string): Identity | undefined {
    const actor = this.#actors.size > 0 ? this.#actors.get(request.header(ACTING_HEADER) ?? '') : undefined;
    return actor && (actor.guard ?? guard) === guard ? actor : undefined;
  }

  protected build(guard: Guard): Guard {
    return guard;
  }
}

/** An entry with no driver is a provider itself: plain functions, or an instance whose methods need their `this`. */
function configOf(entry: DriverConfig | UserProvider): DriverConfig {
  if ('driver' in entry) return entry;
  if (Object.hasOwn(entry, 'findById') || typeof entry.findById !== 'function')
    return { ...entry, driver: 'functions' };
  return {
    driver: 'functions',
    findById: entry.findById.bind(entry),
    findByCredentials: entry.findByCredentials?.bind(entry),
    passwordOf: entry.passwordOf?.bind(entry),
    rehash: entry.rehash?.bind(entry),
  };
}
