/* oxlint-disable typescript/explicit-module-boundary-types -- relations are inferred, as in the manual */
import { column, model } from '@tenonjs/orm';
import { createValidator } from '@tenonjs/validation';
import { User } from './common.js';

export class Todo extends model('todos', {
  id: column.id(),
  owner_id: column.integer().nullable(),
  text: column.string(),
  done: column.boolean().default(false),
}) {
  get owner() {
    return this.belongsTo(User);
  }
}

export const newTodo = createValidator({ text: 'required|string' });
