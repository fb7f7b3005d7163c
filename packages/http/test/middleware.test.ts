import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { token } from '@tenonjs/contracts';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { HttpError } from '../src/index.js';
import { kernelFor, transports } from './transports.js';

const [, [, serve]] = transports;

describe('middleware', () => {
  test('runs from global to group to route, and back out', async () => {
    const steps = [];
    const step = (name) => async (_, next) => {
      steps.push(name);
      const { status } = await next();
      steps.push(`${name} ${status}`);
    };
    const { send } = await serve((router) => {
      router.group({ middleware: [step('group')] }, (group) => {
        group.get('/in', (ctx) => ctx.json('made', 201)).middleware(step('route'));
        group.use(step('used'));
      });
      router.get('/out', () => 'plain');
      router.use(step('global'));
    });
    expect(await (await send('/in')).json()).toBe('made');
    expect(steps.splice(0)).toEqual([
      'global',
      'group',
      'used',
      'route',
      'route 201',
      'used 201',
      'group 201',
      'global 201',
    ]);
    await send('/out');
    expect(steps).toEqual(['global', 'global 200']);
  });

  test('global middleware also sees 404, 405 and OPTIONS', async () => {
    const { send } = await serve((router) => {
      router.use((ctx, next) => {
        ctx.setHeader('x-seen', 'yes');
        return next();
      });
      router.get('/', () => 'home');
    });
    const responses = [
      await send('/x'),
      await send('/', { method: 'POST' }),
      await send('/', { method: 'OPTIONS' }),
    ];
    expect(responses.map((response) => `${response.status} ${response.headers.get('x-seen')}`)).toEqual([
      '404 yes',
      '405 yes',
      '204 yes',
    ]);
  });

  test('an alias passes its parameters to a function or a class, and may be defined later', async () => {
    class Role {
      handle(_ctx, _next, ...roles) {
        return { roles };
      }
    }
    const { send } = await serve((router) => {
      router.get('/a', () => 'no').middleware('throttle:60, 10:30');
      router.group({ middleware: 'role:admin' }, (group) => group.get('/b', () => 'no'));
      router.aliasMiddleware('throttle', (_ctx, _next, ...limits) => limits);
      router.aliasMiddleware('role', Role);
    });
    expect(await (await send('/a')).json()).toEqual(['60', '10:30']);
    expect(await (await send('/b')).json()).toEqual({ roles: ['admin'] });
  });

  test('an unknown alias is refused when the kernel is made', () => {
    expect(() => kernelFor((router) => router.get('/a', () => 1).middleware('auht'))).toThrow(
      'GET /a uses the unknown middleware "auht".',
    );
  });

  test('what is not middleware is refused', () => {
    for (const wrong of [undefined, ['auth'], {}]) {
      expect(() => kernelFor((router) => router.use(wrong))).toThrow(
        expect.objectContaining({ code: 'E_MIDDLEWARE_INVALID' }),
      );
    }
  });

  test('next() rejects with the error of a handler that throws at once, and can be answered instead', async () => {
    const { send } = await serve((router) =>
      router
        .get('/', () => {
          throw new HttpError(409, 'Taken.');
        })
        .middleware((_, next) => next().catch((error) => ({ caught: error.status }))),
    );
    expect(await (await send('/')).json()).toEqual({ caught: 409 });
  });

  test('middleware that forgets next() fails instead of answering with success', async () => {
    const { send, failed } = await serve((router) =>
      router.get('/', () => 'secret').middleware(function guard() {}),
    );
    expect((await send('/')).status).toBe(500);
    expect(failed[0].error.message).toBe('The middleware guard neither answered nor called next().');
  });

  test('a failure behind a next() that was not awaited is still the answer', async () => {
    const { send } = await serve((router) =>
      router
        .get('/', () => Promise.reject(new HttpError(410)))
        .middleware(async (_, next) => {
          void next();
          await nextTurn();
        }),
    );
    expect((await send('/')).status).toBe(410);
  });
});

describe('controllers', () => {
  const Clock = token('Clock');
  class Notes {
    static injectMethods = { show: [Clock] };
    madeFor = currentContext().bindingContext;
    index(ctx) {
      return { path: ctx.path, madeFor: this.madeFor };
    }
    show(ctx, clock) {
      return [ctx.params.id, clock];
    }
  }

  test('are made for each request, inside the context that middleware set', async () => {
    const { send } = await serve((router) =>
      router
        .get('/:team', [Notes, 'index'])
        .middleware((ctx, next) => withContext({ bindingContext: ctx.params.team }, next)),
    );
    const answers = await Promise.all(['/a', '/b'].map(async (path) => (await send(path)).json()));
    expect(answers).toEqual([
      { path: '/a', madeFor: 'a' },
      { path: '/b', madeFor: 'b' },
    ]);
  });

  test('get their injected arguments after ctx, from an async resolver', async () => {
    const resolve = async (key) => (key === Clock ? 'noon' : new key());
    const { send } = await serve((router) => router.get('/:id', [Notes, 'show']), { resolve });
    expect(await (await send('/7')).json()).toEqual(['7', 'noon']);
  });

  test.each([
    ['show', 'E_RESOLVER_MISSING'],
    ['shwo', 'E_METHOD_MISSING'],
  ])('report why %s cannot be called', async (method, code) => {
    const { send, failed } = await serve((router) => router.get('/:id', [Notes, method]));
    expect([(await send('/7')).status, failed[0].error.code]).toEqual([500, code]);
  });
});
