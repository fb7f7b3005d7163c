import { afterAll, afterEach } from '@jest/globals';
import { Database } from '@tenonjs/database';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { createApplication } from '../../src/index.js';
import { Author } from './models.js';

export const folder = temporaryFolders(afterAll);
export const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export const plain = (value) => JSON.parse(JSON.stringify(value));

/** An application on a SQLite file of its own, whose users are the authors Ann and Bob. */
export async function boot({ register = (_app) => {}, env = {}, graphql = {} } = {}) {
  const auth = { providers: { users: { driver: 'model', model: Author } }, tokens: { driver: 'memory' } };
  const root = folder({ 'package.json': '{ "type": "module" }' });
  const app = await createApplication({
    root,
    env: { LOG_LEVEL: 'error', ...env },
    config: { auth, graphql },
    providers: [{ register }],
  });
  cleanUps.push(() => app.close());
  await app.boot();
  const { schema } = app.make(Database);
  await schema.create('authors', (table) => {
    table.id();
    table.string('name');
    table.string('password');
  });
  await schema.create('posts', (table) => {
    table.id();
    table.integer('author_id');
    table.string('title');
    table.string('status');
    table.decimal('price', 8, 2).nullable();
    table.bigInteger('views');
    table.timestamps();
  });
  const authors = [];
  for (const name of ['Ann', 'Bob']) authors.push(await app.run(() => Author.create({ name })));
  return { app, authors };
}
