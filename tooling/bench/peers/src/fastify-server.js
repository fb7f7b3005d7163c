import Fastify from 'fastify';
import { createUser, showVisit } from './plain-services.js';

const fields = {
  name: { type: 'string', minLength: 2, maxLength: 80 },
  email: { type: 'string', format: 'email' },
  age: { type: 'integer', minimum: 18, maximum: 120 },
  role: { type: 'string', enum: ['admin', 'editor', 'viewer'] },
  active: { type: 'boolean' },
};
const body = {
  type: 'object',
  properties: fields,
  required: Object.keys(fields),
  additionalProperties: false,
};
const answers = (properties) => ({ '2xx': { type: 'object', properties } });

const app = Fastify();
app.decorateRequest('visit', null);
app.setErrorHandler((error, _request, reply) => {
  reply.code(error.validation ? 422 : (error.statusCode ?? 500)).send({ message: error.message });
});

app.get('/json', { schema: { response: answers({ hello: { type: 'string' } }) } }, () => ({
  hello: 'world',
}));
app.post(
  '/users',
  { schema: { body, response: answers({ id: { type: 'integer' }, ...fields }) } },
  (request, reply) => {
    reply.code(201).send(createUser(request.body));
  },
);
app.get(
  '/scoped',
  {
    schema: { response: answers({ greeting: { type: 'string' }, steps: { type: 'integer' } }) },
    onRequest(request, _reply, done) {
      request.visit = { steps: 0 };
      done();
    },
  },
  (request) => showVisit(request.visit),
);

await app.listen({ port: Number(process.env.PORT), host: '127.0.0.1' });
