import { setTimeout as sleep } from 'node:timers/promises';
import type { Application } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import type { Router } from '@tenonjs/http';
import { createValidator } from '@tenonjs/validation';
import { writeMark } from '../../ledger.js';

const SLOW_MS = 400;
const upload = createValidator({ id: 'required|string' });

/** Each answers with its id, and first writes it to the ledger, which so says what the application began. */
export function sigtermRoutes(router: Router, app: Application, ledger: string): void {
  router.get('/fast/:id', ({ params: { id } }) => {
    writeMark(ledger, id);
    return { id };
  });
  router.get('/slow/:id', async ({ params: { id } }) => {
    writeMark(ledger, id);
    await sleep(SLOW_MS);
    // The providers must outlive the requests.
    await app.make(Database).table('jobs').count();
    return { id };
  });
  router.post('/upload/:id', (ctx) => {
    writeMark(ledger, ctx.params.id);
    return ctx.validate(upload);
  });
}
