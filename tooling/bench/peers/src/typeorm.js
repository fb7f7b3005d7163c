import Database from 'libsql';
import { DataSource, EntitySchema } from 'typeorm';

const id = { type: 'integer', primary: true };
const [integer, text] = [{ type: 'integer' }, { type: 'text' }];

const entities = [
  new EntitySchema({ name: 'authors', columns: { id, name: text, email: text } }),
  new EntitySchema({
    name: 'posts',
    columns: { id, author_id: integer, title: text, body: text },
    relations: {
      author: { type: 'many-to-one', target: 'authors', joinColumn: { name: 'author_id' } },
      comments: { type: 'one-to-many', target: 'comments', inverseSide: 'post' },
    },
  }),
  new EntitySchema({
    name: 'comments',
    columns: { id, post_id: integer, body: text },
    relations: { post: { type: 'many-to-one', target: 'posts', joinColumn: { name: 'post_id' } } },
  }),
];

export async function eager({ filename }) {
  const source = new DataSource({ type: 'better-sqlite3', driver: Database, database: filename, entities });
  const posts = (await source.initialize()).getRepository('posts');
  return {
    operation: async () =>
      JSON.stringify(await posts.find({ relations: { author: true, comments: true }, order: { id: 'ASC' } })),
    describe: JSON.parse,
  };
}
