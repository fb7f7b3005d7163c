import { DB } from '@tenonjs/foundation/facades';
import { HttpError, type Router } from '@tenonjs/http';

export default (router: Router): void => {
  router.get('/health', async () => {
    try {
      await DB.table('tenants').first();
    } catch (cause) {
      throw new HttpError(503, 'The database does not answer.', { cause });
    }
    return { status: 'ok' };
  });
};
