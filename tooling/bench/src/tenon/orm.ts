import { isDeepStrictEqual } from 'node:util';
import { column, model } from '@tenonjs/orm';
import { postsWithRelations } from '../blog.js';
import type { Workload, WorkloadOptions } from '../workload.js';
import { productionApp } from './production-app.js';

class Author extends model('authors', { id: column.id(), name: column.string(), email: column.string() }) {}

class Comment extends model('comments', {
  id: column.id(),
  post_id: column.integer(),
  body: column.text(),
}) {}

class Post extends model('posts', {
  id: column.id(),
  author_id: column.integer(),
  title: column.string(),
  body: column.text(),
}) {
  get author() {
    return this.belongsTo(Author);
  }
  get comments() {
    return this.hasMany(Comment);
  }
}

type Options = WorkloadOptions<{ filename: string }>;

export async function find({ folder, filename, authors }: Options & { authors: number }): Promise<Workload> {
  const app = await productionApp(folder, { DB_DATABASE: filename });
  return {
    around: (work) => app.run(work),
    operation: (index) => Author.find((index % authors) + 1),
  };
}

export async function eager({ folder, filename }: Options): Promise<Workload> {
  const app = await productionApp(folder, { DB_DATABASE: filename });
  return {
    around: (work) => app.run(work),
    operation: async () => JSON.stringify(await Post.with('author', 'comments').orderBy('id').get()),
    describe: (json: string) => JSON.parse(json) as unknown,
  };
}

export async function eagerGrowth(options: Options & { size: number }): Promise<Workload> {
  return {
    ...(await eager(options)),
    items: options.size,
    describe(json: string) {
      const loaded = JSON.parse(json) as unknown[];
      const wrong = postsWithRelations(options.size).filter(
        (post, at) => !isDeepStrictEqual(post, loaded[at]),
      );
      return { missing: wrong.length };
    },
  };
}
