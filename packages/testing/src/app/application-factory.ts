import type { Application, ConfigShape, DeepPartial, ServiceProvider } from '@tenonjs/contracts';

export interface ApplicationOverrides {
  /** They come after the application's own. */
  providers?: readonly (ServiceProvider | (new () => ServiceProvider))[];
  /** Stands in for `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Merged over the config files. */
  config?: DeepPartial<ConfigShape> & Record<string, unknown>;
}

/** The default export of an application's `bootstrap/app.ts`. */
export type ApplicationFactory = (
  overrides: ApplicationOverrides,
) => Promise<Application & { boot(): Promise<unknown> }>;
