import {
  field,
  listOf,
  modelInput,
  modelType,
  resolveViaRelation,
  resolveViaServiceIndex,
  resolveViaServiceModify,
  schemaInput,
  t,
  type OutputType,
} from '@tenonjs/graphql';
import { createModelService } from '@tenonjs/orm';
import { createValidator } from '@tenonjs/validation';
import { Author, Post } from './models.js';

const AuthorType: OutputType<Author> = modelType(Author, {
  fields: () => ({
    posts: field(listOf(PostType), { resolve: resolveViaRelation(Author, 'posts') }),
    initial: field(t.string, { resolve: (author) => author.name.slice(0, 1) }),
  }),
});
const PostType: OutputType<Post> = modelType(Post, {
  hidden: ['views'],
  fields: () => ({
    author_id: t.id,
    author: field(AuthorType.nullable(), { resolve: resolveViaRelation(Post, 'author') }),
  }),
});

// @ts-expect-error Not a column.
modelType(Post, { hidden: ['veiws'] });
// @ts-expect-error The title is text.
modelType(Post, { fields: { title: t.int } });
// @ts-expect-error Not a relation.
resolveViaRelation(Post, 'title');
// @ts-expect-error It gives an author.
field(PostType.nullable(), { resolve: resolveViaRelation(Post, 'author') });

const posts = createModelService(Post);
field(listOf(PostType), { resolve: resolveViaServiceIndex(posts) });
field(PostType, {
  args: { id: t.id, data: modelInput(Post, { partial: true }) },
  resolve: resolveViaServiceModify(posts),
});
// @ts-expect-error It gives posts.
field(listOf(AuthorType), { resolve: resolveViaServiceIndex(posts) });

field(PostType, { args: { data: modelInput(Post) }, resolve: (_, { data }) => Post.create(data) });
field(PostType, {
  args: { data: modelInput(Post, { hidden: ['author_id'] }) },
  // @ts-expect-error The author is missing.
  resolve: (_, { data }) => Post.create(data),
});
field(t.string, {
  args: { data: schemaInput('Signup', createValidator({ email: 'required|email' })) },
  resolve: (_, { data }) => data.email,
});
