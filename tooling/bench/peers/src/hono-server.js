import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { validator } from 'hono/validator';
import * as v from 'valibot';
import { createUser, showVisit } from './plain-services.js';

const user = v.object({
  name: v.pipe(v.string(), v.minLength(2), v.maxLength(80)),
  email: v.pipe(v.string(), v.email()),
  age: v.pipe(v.number(), v.integer(), v.minValue(18), v.maxValue(120)),
  role: v.picklist(['admin', 'editor', 'viewer']),
  active: v.boolean(),
});

const validUser = validator('json', (input, c) => {
  const { success, output, issues } = v.safeParse(user, input);
  return success ? output : c.json(v.flatten(issues), 422);
});

function startVisit(c, next) {
  c.set('visit', { steps: 0 });
  return next();
}

const app = new Hono();
app.get('/json', (c) => c.json({ hello: 'world' }));
app.post('/users', validUser, (c) => c.json(createUser(c.req.valid('json')), 201));
app.get('/scoped', startVisit, (c) => c.json(showVisit(c.get('visit'))));

serve({ fetch: app.fetch, port: Number(process.env.PORT), hostname: '127.0.0.1' });
