import type { Application } from './application.js';
import type { Command } from './command.js';
import type { Env } from './config.js';
import type { Container } from './container.js';
import type { EventDispatcher } from './events.js';
import type { Key } from './token.js';

/** One line of `tenon doctor`. */
export interface Diagnosis {
  readonly level: 'ok' | 'warning' | 'error';
  readonly subject: string;
  readonly message: string;
  readonly hint?: string | undefined;
}

/** A file that `config:publish` can copy into an application. */
export interface Publishable {
  readonly package: string;
  readonly groups?: readonly string[];
  readonly source: URL | string;
  /** Relative to the application's `config` folder. */
  readonly target: string;
}

/** A binding as a value. */
export interface Definition {
  readonly key: Key;
  bindTo(container: Container): void;
}

/**
 * Brings a package, or a part of an application, into an application. Each step runs on every
 * provider before the next step starts: `defs` and `register`, then `listen`, then `boot`.
 */
export interface ServiceProvider {
  /** Default config by file name. The application's own files are merged over it. */
  readonly config?: Readonly<Record<string, (env: Env) => object>>;
  readonly publishes?: readonly Publishable[];
  readonly commands?: readonly Command[];
  /** Leaves the provider out in every other environment. */
  readonly environments?: readonly string[];
  /** Defers `register` and `boot` until one of these keys is needed. Its `boot` cannot be async. */
  readonly provides?: readonly Key[];
  /** Leaves the provider out when false. Config and the environment are loaded; nothing is bound yet. */
  when?(app: Application): boolean;
  defs?(app: Application): readonly Definition[];
  /** Only binds: other providers may not have registered yet. */
  register?(app: Application): void;
  listen?(events: EventDispatcher, app: Application): void | Promise<void>;
  boot?(app: Application): void | Promise<void>;
  shutdown?(app: Application): void | Promise<void>;
  /** Tries the provider's connections and checks its settings, for `tenon doctor`. */
  diagnose?(app: Application): readonly Diagnosis[] | Promise<readonly Diagnosis[]>;
  /** Labelled facts for `tenon about`. Never a secret. */
  about?(app: Application): Readonly<Record<string, string>>;
}
