import type { Env } from '@tenonjs/contracts';
import type { SessionConfig } from '@tenonjs/session';

export default (env: Env): SessionConfig => {
  const appName = (env.get('APP_NAME') || 'tenon').toLowerCase().replaceAll(/[^a-z\d]+/g, '_');
  return {
    default: env.get('SESSION_DRIVER') || 'file',
    // In this variable a bare number is minutes, as in Laravel.
    lifetime: (env.get('SESSION_LIFETIME') || '2h').replace(/^\d+$/, '$&m'),
    cookie: {
      name: env.get('SESSION_COOKIE') || `${appName}_session`,
      path: env.get('SESSION_PATH') || '/',
      domain: env.get('SESSION_DOMAIN'),
      // Unset, it follows each request.
      secure: env.bool('SESSION_SECURE_COOKIE') ?? (env.get('APP_URL')?.startsWith('https:') || undefined),
      sameSite: (env.get('SESSION_SAME_SITE') || 'lax') as 'strict' | 'lax' | 'none',
      expireOnClose: env.bool('SESSION_EXPIRE_ON_CLOSE', false),
    },
    trustedOrigins: env.list('SESSION_TRUSTED_ORIGINS', []),
    stores: {
      // A relative path is below the storage folder.
      file: { driver: 'file', path: 'sessions' },
      memory: { driver: 'memory' },
      array: { driver: 'memory' },
      database: { driver: 'database', connection: env.get('SESSION_CONNECTION'), table: 'sessions' },
      redis: {
        driver: 'redis',
        prefix: `${appName}:session:`,
        url: env.get('REDIS_URL'),
        host: env.get('REDIS_HOST') || '127.0.0.1',
        port: env.int('REDIS_PORT'),
        database: env.int('REDIS_DB'),
        username: env.get('REDIS_USERNAME'),
        password: env.get('REDIS_PASSWORD'),
      },
    },
  };
};
