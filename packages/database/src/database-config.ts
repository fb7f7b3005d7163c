import type { DriverConfig } from '@tenonjs/contracts/support';

export interface DatabaseConfig {
  default: string;
  /** An entry names its driver, and holds that driver's options. */
  connections: Record<string, DriverConfig>;
  migrations: { table: string };
}

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    database: DatabaseConfig;
  }
}
