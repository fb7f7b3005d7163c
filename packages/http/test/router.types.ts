import { token, type StandardSchema } from '@tenonjs/contracts';
import { createRouter, type HttpContext, type HttpResponse, type Next, type Router } from '../src/index.js';

const router = createRouter();
const text = (value: string): string => value;

router.get('/orders/:id/lines/:line{[0-9]{2}}/:file{[^/]+}/:tab?', (ctx) => {
  const { id, line, file, tab } = ctx.params;
  // @ts-expect-error an optional parameter may be absent
  text(tab);
  // @ts-expect-error the path has no such parameter
  text(ctx.params.order);
  return [id, line, file].map(text);
});

function publicRoutes(_router: Router): void {}

router.group({ prefix: '/teams/:team', middleware: ['auth', (_ctx, next) => next()] }, (team) => {
  team.get('/notes/:id', (ctx) => text(ctx.params.team) + text(ctx.params.id));
  publicRoutes(team);
});

declare const schema: StandardSchema<unknown, { count: number }>;
router.post('/', async (ctx) => {
  (await ctx.validate(schema)).count.toFixed();
  // @ts-expect-error the output has the schema's type
  text((await ctx.validateQuery(schema)).count);
});

const Name = token<string>('Name');
const Count = token<number>('Count');

class Orders {
  static inject = [Name] as const;
  static injectMethods = { show: [Count], update: [Name] } as const;
  constructor(readonly name: string) {}
  index(ctx: HttpContext): HttpResponse {
    return ctx.json([]);
  }
  show(_ctx: HttpContext<{ id: string }>, _count: number): void {}
  update(_ctx: HttpContext, _count: number): void {}
  destroy(_ctx: HttpContext, _count: number): void {}
}

class Miswired {
  static inject = [Count] as const;
  constructor(readonly name: string) {}
  handle(): void {}
}

router.get('/orders/:id/:tab?', [Orders, 'index']);
router.get('/orders/:id', [Orders, 'show']);
// @ts-expect-error the method needs a parameter that the path lacks
router.get('/orders', [Orders, 'show']);
// @ts-expect-error injectMethods gives a string where a number is wanted
router.put('/orders', [Orders, 'update']);
// @ts-expect-error nothing is injected for the second argument
router.delete('/orders', [Orders, 'destroy']);
// @ts-expect-error there is no such method
router.get('/orders', [Orders, 'shwo']);
// @ts-expect-error it is a property, not a method
router.get('/orders', [Orders, 'name']);
// @ts-expect-error inject does not fit the constructor
router.get('/orders', [Miswired, 'handle']);

class Authenticate {
  static inject = [Name] as const;
  constructor(readonly name: string) {}
  handle(_ctx: HttpContext, next: Next, _role: string): Promise<HttpResponse> {
    return next();
  }
}

router.use(Authenticate, 'auth', (ctx, next) => (ctx.bearerToken() ? next() : ctx.json({}, 401)));
router.aliasMiddleware('auth', Authenticate);
router.aliasMiddleware('role', (_ctx, next, role) => text(role) && next());
router.group({ middleware: [Authenticate] }, () => {});
router.group({ middleware: 'auth' }, () => {});
router.get('/', () => 1).middleware(Authenticate, async (_ctx, next) => (await next()).status.toFixed());
// @ts-expect-error inject does not fit the constructor
router.use(Miswired);
// @ts-expect-error the same, as an alias
router.aliasMiddleware('broken', Miswired);
// @ts-expect-error the same, in a group
router.group({ middleware: [Miswired] }, () => {});
// @ts-expect-error the class has no handle method
router.use(Orders);
// @ts-expect-error next takes no argument
router.use((ctx, next) => next(ctx));
