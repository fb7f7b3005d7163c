import { resolve } from 'node:path';
import { TenonError, type Env } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { toBoolean, toInteger, toList, toNumber, type Conversion } from '../conversions.js';
import { notFound, readText } from '../files/read-text.js';
import { printWarning, type ConfigWarning, type Warn } from '../warning.js';
import { environmentName } from './environment-name.js';
import { Expansion, readKeyword, type Variables } from './expand.js';
import { parseEnv, type EnvEntry } from './parse.js';
import { refuseBadVariable } from './refuse-bad-variable.js';
import { applySchema, type EnvProblem, type EnvSchema, type EnvValues } from './schema.js';

export interface LoadEnvOptions {
  /** The folder that holds `.env`. By default the working folder. */
  dir?: string | undefined;
  /** The real environment, which is copied and never changed. By default `process.env`. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** More files, relative to `dir`, each winning over those before it. They must exist. */
  files?: readonly string[] | undefined;
  /** By default a warning is printed to standard error. */
  onWarning?: ((warning: ConfigWarning) => void) | undefined;
}

export interface LoadedEnv extends Env {
  readonly warnings: readonly ConfigWarning[];
  /** Reads one more file, which wins over the other files. It must exist unless it is `optional`. */
  addFile(path: string, options?: { optional?: boolean }): void;
  /** Gives the converted values, or throws one error that lists every bad variable and no value. */
  validate<const Schema extends EnvSchema>(schema: Schema): EnvValues<Schema>;
  /** The problems that `validate` would throw. */
  check(schema: EnvSchema): EnvProblem[];
}

const FIX_VARIABLE = 'Set it in the environment or in .env.';

class Environment implements LoadedEnv {
  readonly #dir: string;
  readonly #onWarning: Warn;
  readonly #files = new Map<string, readonly EnvEntry[]>();
  readonly #warnings = new Map<string, ConfigWarning>();
  #added: readonly EnvEntry[] = [];
  #overrides: Variables = new Map();
  #values: Variables = new Map();

  constructor({ dir = '.', env = process.env, files = [], onWarning = printWarning }: LoadEnvOptions) {
    this.#dir = resolve(dir);
    this.#onWarning = onWarning;
    const real = new Map<string, string | undefined>();
    for (const [name, value] of Object.entries(env)) {
      if (value != null) real.set(name, readKeyword(String(value)));
    }
    this.#rebuild(
      files.flatMap((path) => this.#read(path, false)),
      real,
    );
  }

  get warnings(): readonly ConfigWarning[] {
    return [...this.#warnings.values()];
  }

  get<Fallback extends string | undefined = undefined>(name: string, fallback?: Fallback): string | Fallback {
    return this.#values.get(name) ?? (fallback as Fallback);
  }

  int<Fallback = undefined>(name: string, fallback?: Fallback): number | Fallback {
    return this.#convert(name, toInteger) ?? (fallback as Fallback);
  }

  number<Fallback = undefined>(name: string, fallback?: Fallback): number | Fallback {
    return this.#convert(name, toNumber) ?? (fallback as Fallback);
  }

  bool<Fallback = undefined>(name: string, fallback?: Fallback): boolean | Fallback {
    return this.#convert(name, toBoolean) ?? (fallback as Fallback);
  }

  list<Fallback = undefined>(name: string, fallback?: Fallback): string[] | Fallback {
    return this.#convert(name, toList) ?? (fallback as Fallback);
  }

  require(name: string): string {
    const value = this.get(name);
    if (value) return value;
    throw new TenonError('E_ENV_MISSING', `The environment variable ${name} is not set.`, {
      hint: FIX_VARIABLE,
    });
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  set(name: string, value: string): void {
    refuseBadVariable(name, value);
    this.#rebuild(this.#added, new Map(this.#overrides).set(name, value));
  }

  addFile(path: string, options: { optional?: boolean } = {}): void {
    refuseUnknownOptions('addFile', options, ['optional']);
    this.#rebuild([...this.#added, ...this.#read(path, options.optional ?? false)], this.#overrides);
  }

  validate<const Schema extends EnvSchema>(schema: Schema): EnvValues<Schema> {
    const { values, problems } = applySchema(schema, this);
    if (problems.length === 0) return values as EnvValues<Schema>;
    const lines = problems.map(({ message }) => `\n  ${message}`).join('');
    throw new TenonError('E_ENV_INVALID', `The environment is not valid:${lines}`, {
      hint: 'Set each of them in the environment or in .env.',
    });
  }

  check(schema: EnvSchema): EnvProblem[] {
    return applySchema(schema, this).problems;
  }

  #convert<T>(name: string, conversion: Conversion<T>): T | undefined {
    const text = this.get(name);
    if (!text) return undefined;
    const value = conversion.parse(text);
    if (value !== undefined) return value;
    throw new TenonError(
      'E_ENV_INVALID',
      `The environment variable ${name} must be ${conversion.expected}.`,
      {
        hint: FIX_VARIABLE,
      },
    );
  }

  /** Changes nothing when it throws. */
  #rebuild(added: readonly EnvEntry[], overrides: Variables): void {
    const base = [...this.#standard('.env'), ...this.#standard('.env.local')];
    const chosen = new Expansion([...base, ...added], overrides, () => {}).get('APP_ENV');
    const environment = environmentName(chosen);
    const specific = environment === 'local' ? [] : this.#specific(environment);
    const fixed = chosen === undefined ? overrides : new Map(overrides).set('APP_ENV', chosen);
    this.#values = new Expansion([...base, ...specific, ...added], fixed, this.#warn).all();
    this.#added = added;
    this.#overrides = overrides;
  }

  /** The file that APP_ENV chose cannot choose another. */
  #specific(environment: string): EnvEntry[] {
    return this.#standard(`.env.${environment}`).filter(({ name, text, file, line }) => {
      if (name !== 'APP_ENV' || text === environment) return true;
      const message = 'APP_ENV is ignored here, because it chose this file.';
      this.#warn({ file, line, message, hint: 'Set it in .env or in the real environment.' });
      return false;
    });
  }

  #standard(name: string): readonly EnvEntry[] {
    const entries = this.#files.get(name) ?? this.#read(name, true);
    this.#files.set(name, entries);
    return entries;
  }

  #read(path: string, optional: boolean): EnvEntry[] {
    const file = resolve(this.#dir, path);
    const content = readText(file, this.#warn);
    if (content === undefined && !optional) throw notFound(file);
    return parseEnv(content?.text ?? '', file, this.#warn);
  }

  readonly #warn: Warn = (warning) => {
    const key = `${warning.file}:${warning.line}:${warning.message}`;
    if (this.#warnings.has(key)) return;
    this.#warnings.set(key, warning);
    this.#onWarning(warning);
  };
}

/** Later sources win: `.env`, `.env.local`, `.env.<APP_ENV>`, added files, the real environment, `set()`. */
export function loadEnv(options: LoadEnvOptions = {}): LoadedEnv {
  refuseUnknownOptions('loadEnv', options, ['dir', 'env', 'files', 'onWarning']);
  return new Environment(options);
}
