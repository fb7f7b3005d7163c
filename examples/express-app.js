import express from 'express';
import { cache, closeShop, db, newOrder, SendInvoice } from './shop.js';

const app = express();

app.post('/orders', express.json(), async (request, response) => {
  const order = newOrder.check(request.body);
  if (!order.ok) return response.status(422).json({ errors: order.errors });

  const id = await db.transaction(async () => {
    const id = await db.table('orders').insertGetId(order.data);
    await SendInvoice.dispatch(id); // commits with the order
    return id;
  });
  await cache.forget('stats');
  return response.status(201).json({ id });
});

app.get('/orders', async (_request, response) => response.json(await db.table('orders').get()));

app.get('/stats', async (_request, response) => {
  const stats = await cache.remember('stats', '10m', async () => ({
    orders: await db.table('orders').count(),
    version: crypto.randomUUID(),
  }));
  response.json(stats);
});

const server = app.listen(Number(process.env.PORT || 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  process.stdout.write(`http://127.0.0.1:${server.address().port}\n`);
});
process.once('SIGTERM', () => server.close(() => void closeShop()));
