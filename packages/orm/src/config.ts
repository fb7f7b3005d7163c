import type { Env } from '@tenonjs/contracts';
import type { OrmConfig } from '@tenonjs/orm';

export default (env: Env): OrmConfig => ({
  // Refuses to load a relation lazily, which shows the loops that would run one query for each row.
  strict: env.bool('ORM_STRICT', false),
});
