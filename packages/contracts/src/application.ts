import type { ConfigRepository, Env } from './config.js';
import type { Container } from './container.js';
import type { ServiceProvider } from './provider.js';
import { frameworkToken, type Token } from './token.js';

export interface DiscoveredModule {
  /** The path below the folder, with `/` and without the extension. */
  readonly name: string;
  readonly exports: Readonly<Record<string, unknown>>;
}

export interface Application extends Container {
  readonly env: Env;
  readonly config: ConfigRepository;
  /** `APP_ENV`: `production` unless it is set. */
  readonly environment: string;
  readonly isProduction: boolean;
  /** The providers that apply in this environment, in order, deferred ones included. */
  readonly providers: readonly ServiceProvider[];
  /** Resolves against the folder that holds the application's `package.json`. */
  path(...segments: string[]): string;
  /** Resolves against the folder of the application's modules, which is `dist` once it is built. */
  codePath(...segments: string[]): string;
  /** Resolves against `STORAGE_PATH`, by default `storage`. */
  storagePath(...segments: string[]): string;
  /** Imports every module in a folder of the application's code, such as `app/jobs`, sorted by name. */
  discover(folder: string): Promise<DiscoveredModule[]>;
  /** Runs `work` with this application in the ambient context, where facades and statics look for it. */
  run<R>(work: () => R): R;
  /** Runs a console command, with arguments and options by key, and captures what it prints. */
  command(name: string, input?: Record<string, unknown>): Promise<{ exitCode: number; output: string }>;
  /** `drain` is awaited at shutdown before anything is closed. Returns a function that withdraws it. */
  onDrain(drain: () => unknown): () => void;
  /** Drains, shuts the providers down in reverse order, then disposes the singletons. */
  close(): Promise<void>;
}

export const Application: Token<Application> = frameworkToken('Application');

/** `tenon serve` has begun to accept requests. */
export class ServerListening {
  static readonly eventName = 'tenon.server-listening';

  constructor(readonly url: string) {}
}
