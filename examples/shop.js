import { createCache } from '@tenonjs/cache';
import { memoryDriver } from '@tenonjs/cache/memory';
import { createDatabase } from '@tenonjs/database';
import { sqliteDriver } from '@tenonjs/database/sqlite';
import { createQueue, Job } from '@tenonjs/queue';
import { databaseDriver } from '@tenonjs/queue/database';
import { createValidator } from '@tenonjs/validation';

export const newOrder = createValidator({
  product: 'required|string|max:100',
  quantity: 'required|integer|between:1,99',
});

export const db = createDatabase({ driver: sqliteDriver({ filename: ':memory:' }) });
export const cache = createCache({ driver: memoryDriver() });

export class SendInvoice extends Job {
  constructor(orderId) {
    super();
    this.orderId = orderId;
  }

  async handle() {
    await db.table('orders').where('id', this.orderId).update({ invoiced: true });
  }
}

const queue = createQueue({ driver: databaseDriver({ db }), jobs: [SendInvoice] }).makeDefault();

await queue.install();
await db.schema.create('orders', (table) => {
  table.id();
  table.string('product');
  table.integer('quantity');
  table.boolean('invoiced').default(false);
});

// The worker shares the server's process here. With a database file, it can have one of its own.
const stopping = new AbortController();
const working = queue.work({ signal: stopping.signal });

export async function closeShop() {
  stopping.abort();
  await working;
  await queue.close();
  await cache.close();
  await db.close();
}
