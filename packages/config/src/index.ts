export { cacheConfig } from './cache.js';
export { loadEnv, type LoadedEnv, type LoadEnvOptions } from './env/load-env.js';
export type { EnvProblem, EnvSchema, EnvValues } from './env/schema.js';
export { setEnvValue } from './env/set-env-value.js';
export { loadConfig } from './load-config.js';
export { publishConfig, type PublishConfigOptions, type PublishedFile } from './publish.js';
export { createConfig } from './repository.js';
export { ConfigSource, type LoadConfigOptions } from './source.js';
export type { ConfigWarning } from './warning.js';
