import { asc, eq, relations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import Database from 'libsql';

const authors = sqliteTable('authors', { id: integer().primaryKey(), name: text(), email: text() });
const posts = sqliteTable('posts', {
  id: integer().primaryKey(),
  author_id: integer(),
  title: text(),
  body: text(),
});
const comments = sqliteTable('comments', { id: integer().primaryKey(), post_id: integer(), body: text() });

const schema = {
  authors,
  posts,
  comments,
  postRelations: relations(posts, ({ one, many }) => ({
    author: one(authors, { fields: [posts.author_id], references: [authors.id] }),
    comments: many(comments),
  })),
  commentRelations: relations(comments, ({ one }) => ({
    post: one(posts, { fields: [comments.post_id], references: [posts.id] }),
  })),
};

const open = (filename) => drizzle(new Database(filename), { schema });

export function find({ filename, authors: count }) {
  const db = open(filename);
  return {
    operation: (index) =>
      db
        .select()
        .from(authors)
        .where(eq(authors.id, (index % count) + 1))
        .get(),
  };
}

export function eager({ filename }) {
  const db = open(filename);
  return {
    operation: async () =>
      JSON.stringify(
        await db.query.posts.findMany({ with: { author: true, comments: true }, orderBy: asc(posts.id) }),
      ),
    describe: JSON.parse,
  };
}
