import { join } from 'node:path';
import { ConfigSource, loadConfig, loadEnv, type EnvSchema, type LoadedEnv } from '@tenonjs/config';
import { TenonError, type ConfigShape, type DeepPartial, type ServiceProvider } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { isClass, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { FoundationApplication, type TenonApplication } from './application.js';
import { defaultProviders } from './default-providers.js';
import { pathsFrom } from './paths.js';

type ProviderInput = ServiceProvider | (new () => ServiceProvider);

export interface ApplicationOptions {
  /** The folder above `bootstrap`: `new URL('..', import.meta.url)`. */
  root: URL | string;
  /** They come after the default providers, so their bindings win. */
  providers?: readonly ProviderInput[];
  /** Checked at boot and by `tenon doctor`. Its defaults stand in for the variables that are not set. */
  envSchema?: EnvSchema;
  /** Stands in for `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Merged over the config files. */
  config?: DeepPartial<ConfigShape> & Record<string, unknown>;
}

/** Makes a new, separate application at each call. Providers that are given here come after its own. */
export type ApplicationFactory = (
  overrides?: Pick<ApplicationOptions, 'providers' | 'env' | 'config'>,
) => Promise<TenonApplication>;

/** The default export of `bootstrap/app.ts`. */
export function defineApplication(options: Omit<ApplicationOptions, 'env' | 'config'>): ApplicationFactory {
  refuseUnknownOptions('defineApplication', options, ['root', 'providers', 'envSchema']);
  return (overrides = {}) =>
    createApplication({
      ...options,
      ...overrides,
      providers: [...(options.providers ?? []), ...(overrides.providers ?? [])],
    });
}

/** Loads the environment and the config, and registers the providers. Nothing is opened until `boot()`. */
export async function createApplication(options: ApplicationOptions): Promise<TenonApplication> {
  refuseUnknownOptions('createApplication', options, ['root', 'providers', 'envSchema', 'env', 'config']);
  const paths = pathsFrom(options.root);
  const providers = [...new Set([...defaultProviders, ...(options.providers ?? [])])].map(instantiate);
  const { envSchema = {} } = options;
  const envSource = { dir: paths.base, env: options.env ?? process.env };
  const env = loadEnv(envSource);
  applyDefaults(env, envSchema);
  const source = {
    dir: join(paths.base, 'config'),
    moduleDir: join(paths.code, 'config'),
    env,
    defaults: providers.map((provider) => provider.config ?? {}),
    cacheFile: join(paths.base, 'bootstrap/cache/config.json'),
  };
  const config = await loadConfig<ConfigShape>(source).catch((error: unknown) => {
    // The config stops at the first bad variable, and the schema can list them all.
    if (error instanceof TenonError && error.code.startsWith('E_ENV_')) env.validate(envSchema);
    throw error;
  });
  if (options.config) config.merge(options.config);

  const app = new FoundationApplication({
    paths,
    env,
    environment: env.get('APP_ENV') || 'production',
    config,
    validateEnv: () => void env.validate(envSchema),
    reloadEnv: () => loadEnv({ ...envSource, onWarning() {} }),
  });
  app.instance(ConfigSource, source);
  withFreshContext({ app }, () => app.lifecycle.register(providers));
  return app;
}

function instantiate(provider: ProviderInput, index: number): ServiceProvider {
  if (isClass(provider)) return new provider();
  if (typeof provider === 'object' && provider !== null) return provider;
  const position = index - defaultProviders.length + 1;
  throw new TenonError(
    'E_PROVIDER_INVALID',
    `Provider ${position} in the list is neither a class nor an object.`,
    {
      hint: 'Check its import: it is undefined when two modules import each other.',
    },
  );
}

function applyDefaults(env: LoadedEnv, schema: EnvSchema): void {
  for (const [name, rule] of Object.entries(schema)) {
    if (env.get(name) || env.check({ [name]: rule }).length > 0) continue;
    const value: unknown = env.validate({ [name]: rule })[name];
    if (Array.isArray(value)) env.set(name, value.join(','));
    else if (typeof value !== 'object' && value !== undefined) env.set(name, `${value as string}`);
  }
}
