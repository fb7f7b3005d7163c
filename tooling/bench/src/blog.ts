import { join } from 'node:path';
import { createDatabase } from '@tenonjs/database';
import { sqliteDriver } from '@tenonjs/database/sqlite';

export const AUTHORS = 20;
const COMMENTS_PER_POST = 5;

const ids = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

export const author = (id: number): object => ({
  id,
  name: `Author ${id}`,
  email: `author${id}@example.com`,
});

const post = (id: number) => ({
  id,
  author_id: (id % AUTHORS) + 1,
  title: `Post ${id}`,
  body: 'A mortise takes a tenon. '.repeat(8),
});

const commentsOn = (postId: number): object[] =>
  ids(COMMENTS_PER_POST).map((place) => ({
    id: (postId - 1) * COMMENTS_PER_POST + place,
    post_id: postId,
    body: `Comment ${place} on post ${postId}`,
  }));

export const postsWithRelations = (count: number): object[] =>
  ids(count).map((id) => ({ ...post(id), author: author(post(id).author_id), comments: commentsOn(id) }));

/** Writes the SQLite file that every contender reads, and gives its path. */
export async function seedBlog(folder: string, posts: number): Promise<string> {
  const filename = join(folder, 'blog.sqlite');
  const db = createDatabase({ driver: sqliteDriver({ filename }) });
  await db.schema.create('authors', (table) => {
    table.id();
    table.string('name');
    table.string('email');
  });
  await db.schema.create('posts', (table) => {
    table.id();
    table.integer('author_id');
    table.string('title');
    table.text('body');
  });
  await db.schema.create('comments', (table) => {
    table.id();
    table.integer('post_id').index();
    table.text('body');
  });
  const tables = {
    authors: ids(AUTHORS).map(author),
    posts: ids(posts).map(post),
    comments: ids(posts).flatMap(commentsOn),
  };
  for (const [name, rows] of Object.entries(tables)) await db.table(name).insert(rows);
  await db.close();
  return filename;
}
