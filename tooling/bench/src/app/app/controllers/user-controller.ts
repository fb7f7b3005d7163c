import type { HttpResponse, RouteContext } from '@tenonjs/http';
import { createValidator } from '@tenonjs/validation';
import { Users } from '../services/users.js';

export const storeUser = {
  body: createValidator({
    name: 'required|string|min:2|max:80',
    email: 'required|email',
    age: 'required|integer|between:18,120',
    role: 'required|in:admin,editor,viewer',
    active: 'required|boolean',
  }),
};

export class UserController {
  static inject = [Users] as const;

  constructor(private readonly users: Users) {}

  store(ctx: RouteContext<typeof storeUser>): HttpResponse {
    return ctx.json(this.users.create(ctx.valid.body), 201);
  }
}
