import { TenonError, type Env, type Token } from '@tenonjs/contracts';
import { frameworkToken, refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { ConfigWarning } from './warning.js';

export interface LoadConfigOptions {
  /** The folder of YAML and JSON files. It need not exist. */
  dir: string;
  /** The folder of TypeScript and JavaScript modules, by default `dir`. A built application passes its output. */
  moduleDir?: string | undefined;
  env: Env;
  /** Sections by name, merged in order under the files. */
  defaults?: readonly Readonly<Record<string, (env: Env) => object>>[] | undefined;
  /** Read instead of the files and the defaults, when it exists. */
  cacheFile?: string | undefined;
  /** By default a warning is printed to standard error. */
  onWarning?: ((warning: ConfigWarning) => void) | undefined;
}

/** The options with which an application's config was loaded. */
export const ConfigSource: Token<LoadConfigOptions> = frameworkToken('ConfigSource');

export function checkSource(owner: string, options: LoadConfigOptions): void {
  refuseUnknownOptions(owner, options, ['dir', 'moduleDir', 'env', 'defaults', 'cacheFile', 'onWarning']);
  if (typeof options.dir !== 'string') throw optionMissing(owner, 'dir', 'the folder of config files');
  if (typeof options.env?.get !== 'function') throw optionMissing(owner, 'env', 'the result of loadEnv()');
}

export function optionMissing(owner: string, option: string, meaning: string): TenonError {
  return new TenonError('E_OPTION_MISSING', `${owner} needs the option "${option}".`, {
    hint: `Pass ${meaning}.`,
  });
}
