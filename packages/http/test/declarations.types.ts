import type { HttpMiddleware, HttpRequest, RouteBindable, StandardSchema } from '@tenonjs/contracts';
import { etag } from 'hono/etag';
import { fromHono } from '../src/hono.js';
import { createRouter, FormRequest, type HttpContext, type RouteContext } from '../src/index.js';

const router = createRouter();
const text = (value: string): string => value;

declare const note: StandardSchema<unknown, { text: string }>;
declare const paging: StandardSchema<unknown, { page: number }>;
declare const stamped: StandardSchema<unknown, { at: string[] }>;
declare const Teams: RouteBindable<{ name: string }>;

router.post('/notes/:id', { body: note, query: paging }, (ctx) => {
  ctx.valid.query.page.toFixed();
  // @ts-expect-error the route declares no params schema
  text(ctx.valid.params);
  return text(ctx.valid.body.text + ctx.params.id);
});
// @ts-expect-error there is no such part
router.post('/', { body: note, bdoy: note }, () => 1);

router.get('/', { responses: { 200: note } }, async () => ({ text: 'a' }));
router.get('/', { responses: { 200: stamped } }, () => ({ at: [new Date()] }));
router.get('/', { responses: { 201: note } }, (ctx) => ctx.json({ text: 'a' }, 201));
router.get('/', { responses: { 204: null } }, () => {});
// @ts-expect-error the answer does not fit
router.get('/', { responses: { 200: note } }, () => ({ text: 1 }));
// @ts-expect-error plain data would be sent as 200
router.get('/', { responses: { 201: note } }, () => ({ text: 'a' }));

router.get(
  '/:team/:other/:tab?',
  { bind: { team: Teams, other: [Teams, 'slug'], tab: (value) => value.length } },
  (ctx) => {
    // @ts-expect-error an optional parameter may have no record
    ctx.models.tab.toFixed();
    return text(ctx.models.team.name + ctx.models.other.name) + ctx.models.tab?.toFixed();
  },
);
// @ts-expect-error the path has no such parameter
router.get('/:id', { bind: { team: Teams } }, () => 1);

class StoreNote extends FormRequest {
  override authorize(ctx: HttpContext): boolean {
    return ctx.auth.user !== undefined;
  }
  rules(): typeof note {
    return note;
  }
}
router.post('/', { body: StoreNote }, (ctx) => text(ctx.valid.body.text));

const update = { body: note, responses: { 200: note } };

class Notes {
  static injectMethods = { store: [StoreNote] } as const;
  store(_ctx: HttpContext, request: StoreNote): string {
    // @ts-expect-error the rules have no such field
    text(request.validated().title);
    return request.validated().text;
  }
  show(ctx: RouteContext<{ bind: { id: typeof Teams } }, { id: string }>): string {
    return ctx.models.id.name;
  }
  change(ctx: RouteContext<typeof update>): { text: string } {
    return ctx.valid.body;
  }
}

router.put('/', update, [Notes, 'change']);
// @ts-expect-error the method needs a body that the route does not declare
router.put('/', { query: paging }, [Notes, 'change']);
// @ts-expect-error the same, with no declaration
router.put('/', [Notes, 'change']);
// @ts-expect-error the method gives another answer
router.put('/', { body: note, responses: { 200: paging } }, [Notes, 'change']);

router.resource('/notes', Notes, { model: Teams }).store.middleware('auth');
// @ts-expect-error show needs a model
router.resource('/notes', Notes);
// @ts-expect-error show reads :id
router.resource('/notes', Notes, { model: Teams, parameter: 'note' });

declare const ofAPackage: HttpMiddleware;
router.use(ofAPackage, fromHono(etag()));
router.get('/:id', (ctx): HttpRequest => ctx);
router.webSocket('/rooms/:room', (socket, ctx) => socket.send(ctx.params.room));
