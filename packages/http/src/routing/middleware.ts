import { TenonError, type Class } from '@tenonjs/contracts';
import { isClass } from '@tenonjs/contracts/support';
import type { HttpContext, HttpResponse } from '../http-context.js';
import type { RequestContext } from '../request/request-context.js';
import { Reply } from '../response/reply.js';
import { isThenable } from '../thenable.js';
import type { Invoker } from './invoker.js';

/** Runs the rest of the route. It rejects with whatever that throws. */
export type Next = () => Promise<HttpResponse>;

type MiddlewareFunction = (ctx: HttpContext, next: Next, ...parameters: string[]) => unknown;

/** It answers as a handler does. If it returns nothing, the answer is that of `next()`. */
export type Middleware = MiddlewareFunction | Class<{ handle: MiddlewareFunction }>;

export interface MiddlewareUse {
  readonly middleware: Middleware;
  readonly parameters: readonly string[];
}

/** A part of a route. It may also throw, and gives a promise only when it has to wait. */
export type Step = (ctx: RequestContext) => Reply | Promise<Reply>;

export function withMiddleware(uses: readonly MiddlewareUse[], core: Step, invoker: Invoker): Step {
  return uses.reduceRight((inner, use) => wrap(inner, use, invoker), core);
}

function wrap(inner: Step, { middleware, parameters }: MiddlewareUse, invoker: Invoker): Step {
  const run: MiddlewareFunction = isClass(middleware)
    ? (...args) => invoker.callMiddleware(middleware, args)
    : middleware;

  return (ctx) => {
    let rest: Promise<Reply> | undefined;
    const result = run(ctx, () => (rest = start(inner, ctx)), ...parameters);
    if (rest !== undefined && result === rest) return rest;
    const settle = (value: unknown): Reply | Promise<Reply> => {
      if (value !== undefined) return ctx.draft.replyFor(value);
      if (rest === undefined) throw noAnswer(middleware);
      return rest;
    };
    return isThenable(result) ? Promise.resolve(result).then(settle) : settle(result);
  };
}

function start(step: Step, ctx: RequestContext): Promise<Reply> {
  let outcome: Reply | Promise<Reply>;
  try {
    outcome = step(ctx);
  } catch (error) {
    outcome = Promise.reject(error);
  }
  if (outcome instanceof Reply) return Promise.resolve(outcome);
  // Middleware may await this late or never, and an unhandled rejection would end the process.
  outcome.catch(ignore);
  return outcome;
}

function ignore(): void {}

function noAnswer(middleware: Middleware): TenonError {
  const name = middleware.name ? `The middleware ${middleware.name}` : 'A middleware';
  return new TenonError('E_MIDDLEWARE_NO_ANSWER', `${name} neither answered nor called next().`, {
    hint: 'End it with return next(), return an answer, or throw an HttpError.',
  });
}
