import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { cache, closeShop, db, newOrder, SendInvoice } from './shop.js';

const app = new Hono();

app.post('/orders', async (c) => {
  // A body that is not JSON fails validation like any other.
  const order = newOrder.check(await c.req.json().catch(() => undefined));
  if (!order.ok) return c.json({ errors: order.errors }, 422);

  const id = await db.transaction(async () => {
    const id = await db.table('orders').insertGetId(order.data);
    await SendInvoice.dispatch(id); // commits with the order
    return id;
  });
  await cache.forget('stats');
  return c.json({ id }, 201);
});

app.get('/orders', async () => Response.json(await db.table('orders').get()));

app.get('/stats', async (c) => {
  const stats = await cache.remember('stats', '10m', async () => ({
    orders: await db.table('orders').count(),
    version: crypto.randomUUID(),
  }));
  return c.json(stats);
});

const server = serve(
  { fetch: app.fetch, port: Number(process.env.PORT || 3000), hostname: '127.0.0.1' },
  ({ port }) => process.stdout.write(`http://127.0.0.1:${port}\n`),
);
process.once('SIGTERM', () => server.close(() => void closeShop()));
