import type { AuthConfig } from '@tenonjs/auth';
import type { Env } from '@tenonjs/contracts';

export default (env: Env): AuthConfig => ({
  default: env.get('AUTH_GUARD') || 'web',
  guards: {
    web: { driver: 'session', provider: 'users' },
    api: { driver: 'token', provider: 'users' },
  },
  providers: {
    // The table `users`. For a model in app/models, write { driver: 'model', model: 'User' }.
    users: { driver: 'table' },
  },
  tokens: { driver: 'database', expiresIn: env.get('AUTH_TOKEN_LIFETIME') || null },
  throttle: { maxAttempts: 5, maxPerAddress: 60, window: '1m' },
  // Each step doubles the time and memory of a password's hash. Tests can go as low as 1.
  hashing: { cost: env.int('HASH_COST', 15) },
  loginPath: '/login',
  homePath: '/',
});
