export { createDatabase, type Connection, type DatabaseOptions } from './connection.js';
export type { DatabaseConfig } from './database-config.js';
export type { DatabaseDriver } from './driver.js';
export { DatabaseManager, type DatabaseManagerOptions } from './manager.js';
export { Migration } from './migrations/migration.js';
export {
  createMigrator,
  type MigrationResult,
  type MigrationStatus,
  type Migrator,
  type MigratorOptions,
} from './migrations/migrator.js';
export type { Conditions } from './query/conditions.js';
export type { Query } from './query/query.js';
export type { CursorPage, Page } from './query/types.js';
export type { Blueprint } from './schema/blueprint.js';
export type { Schema } from './schema/schema.js';
export { seed, Seeder, type SeedOptions } from './seeder.js';
export { Database } from './tokens.js';
