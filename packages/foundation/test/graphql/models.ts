import { column, model } from '@tenonjs/orm';

export class Author extends model(
  'authors',
  { id: column.id(), name: column.string(), password: column.string().default('secret') },
  { hidden: ['password'] },
) {
  get posts() {
    return this.hasMany(Post);
  }
}

export class Post extends model('posts', {
  id: column.id(),
  author_id: column.integer(),
  title: column.string(),
  status: column.enum(['draft', 'in-review']).default('draft'),
  price: column.decimal(8, 2).nullable(),
  views: column.bigInteger().default(0),
  ...column.timestamps(),
}) {
  get author() {
    return this.belongsTo(Author);
  }
}
