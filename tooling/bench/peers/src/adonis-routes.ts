import { inject } from '@adonisjs/core';
import { ExceptionHandler, type HttpContext } from '@adonisjs/core/http';
import app from '@adonisjs/core/services/app';
import router from '@adonisjs/core/services/router';
import server from '@adonisjs/core/services/server';
import vine from '@vinejs/vine';

const createUser = vine.compile(
  vine.object({
    name: vine.string().minLength(2).maxLength(80),
    email: vine.string().email(),
    age: vine.number().withoutDecimals().range([18, 120]),
    role: vine.enum(['admin', 'editor', 'viewer']),
    active: vine.boolean(),
  }),
);

class Users {
  create(fields: object) {
    return { id: 1, ...fields };
  }
}

class Visit {
  steps = 0;
}

@inject()
class Greeter {
  constructor(private readonly visit: Visit) {}

  greet() {
    this.visit.steps++;
    return 'Hello';
  }
}

@inject()
class UserController {
  constructor(private readonly users: Users) {}

  async store({ request, response }: HttpContext) {
    return response.created(this.users.create(await request.validateUsing(createUser)));
  }
}

@inject()
class VisitController {
  constructor(
    private readonly visit: Visit,
    private readonly greeter: Greeter,
  ) {}

  show() {
    this.visit.steps++;
    return { greeting: this.greeter.greet(), steps: this.visit.steps };
  }
}

class Handler extends ExceptionHandler {
  protected debug = false;
}

app.container.singleton(Users, () => new Users());
server.errorHandler(async () => ({ default: Handler }));
router.use([() => import('@adonisjs/core/bodyparser_middleware')]);

router.get('/json', () => ({ hello: 'world' }));
router.post('/users', [UserController, 'store']);
router.get('/scoped', [VisitController, 'show']).use((ctx: HttpContext, next: () => unknown) => {
  ctx.containerResolver.bindValue(Visit, new Visit());
  return next();
});
