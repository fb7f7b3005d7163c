import type { Env } from '@tenonjs/contracts';
import type { DatabaseConfig } from '@tenonjs/database';

export default (env: Env): DatabaseConfig => {
  const server = {
    // A URL's parts win over the separate settings.
    url: env.get('DB_URL'),
    host: env.get('DB_HOST') || '127.0.0.1',
    port: env.int('DB_PORT'),
    database: env.get('DB_DATABASE'),
    username: env.get('DB_USERNAME'),
    password: env.get('DB_PASSWORD'),
  };
  // Without DB_CONNECTION, the scheme of DB_URL chooses.
  const chosen = env.get('DB_CONNECTION') || server.url?.match(/^(\w+):/)?.[1] || 'sqlite';
  const file = server.url?.match(/^sqlite:(?:\/\/)?(.*)/)?.[1];
  return {
    default: chosen.replace(/^mariadb$/, 'mysql').replace(/^(?:pgsql|postgresql)$/, 'postgres'),
    connections: {
      // A relative path is below the storage folder.
      sqlite: { driver: 'sqlite', database: file || server.database || 'database.sqlite' },
      mysql: { driver: 'mysql', ...server },
      postgres: { driver: 'postgres', ...server },
    },
    migrations: { table: 'migrations' },
  };
};
