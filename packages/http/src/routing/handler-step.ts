import { TenonError, type Class } from '@tenonjs/contracts';
import { isFormRequest, validateForm, type FormRequest } from '../form-request.js';
import { applySchema } from '../request/apply-schema.js';
import type { RequestContext } from '../request/request-context.js';
import { fieldErrorsOf } from '../response/problem.js';
import { previousPage } from '../response/redirect.js';
import type { Reply } from '../response/reply.js';
import { isThenable } from '../thenable.js';
import type { Invoker } from './invoker.js';
import type { Step } from './middleware.js';
import { isSchema, type RouteSpec, type Schema } from './route-spec.js';
import { injectedForms, labelOf, type RouteDefinition, type RouteTable } from './route-table.js';

type Run = (ctx: RequestContext) => unknown;

/** Puts a check ahead of the rest of a route. */
type Preparation = (rest: Run) => Run;

/** The innermost part of a route: what it declares is checked, and then its handler runs. */
export function handlerStep(
  route: RouteDefinition,
  table: RouteTable,
  invoker: Invoker,
  debug: boolean,
): Step {
  const { handler, spec } = route;
  const call: Run =
    typeof handler === 'function' ? handler : invoker.controllerCaller(handler[0], handler[1]);
  const run = preparationsOf(route, table, invoker).reduceRight<Run>((rest, prepare) => prepare(rest), call);
  const recover = (ctx: RequestContext, error: unknown): Reply => returnToForm(ctx, error, route, table);
  const step: Step = (ctx) => {
    try {
      const result = run(ctx);
      if (!isThenable(result)) return ctx.draft.replyFor(result);
      return Promise.resolve(result).then(
        (value) => ctx.draft.replyFor(value),
        (error: unknown) => recover(ctx, error),
      );
    } catch (error) {
      return recover(ctx, error);
    }
  };
  const responses = debug ? spec?.responses : undefined;
  return responses ? async (ctx) => checkResponse(await step(ctx), responses, labelOf(route)) : step;
}

function preparationsOf(route: RouteDefinition, table: RouteTable, invoker: Invoker): Preparation[] {
  const { params, query, body } = route.spec ?? {};
  const preparations: Preparation[] = [];
  const awaitFirst = (prepare: (ctx: RequestContext) => Promise<unknown>): void =>
    void preparations.push((rest) => (ctx) => prepare(ctx).then(() => rest(ctx)));
  const check = (source: Schema | Class<FormRequest>, part: 'body' | 'query'): void => {
    if (isFormRequest(source)) {
      const make = invoker.formMaker(source);
      awaitFirst(async (ctx) => (ctx.valid[part] = await validateForm(await make(ctx), ctx, part)));
    } else if (part === 'query') {
      awaitFirst((ctx) => ctx.validateQuery(source).then((output) => void (ctx.valid.query = output)));
    } else preparations.push(bodyCheck(source));
  };
  if (params) awaitFirst(async (ctx) => (ctx.valid.params = await applySchema(params, ctx.params, 'path')));
  for (const name of table.bindingsOf(route).keys()) {
    awaitFirst(async (ctx) => void (ctx.models[name] = await ctx.boundModel(name)));
  }
  if (query) check(query, 'query');
  if (body) check(body, 'body');
  for (const form of injectedForms(route)) {
    if (form !== query && form !== body) check(form, route.method === 'GET' ? 'query' : 'body');
  }
  return preparations;
}

/** The commonest check waits only for the body, unless its schema is async. */
function bodyCheck(schema: Schema): Preparation {
  return (rest) => {
    const proceed = (ctx: RequestContext, output: unknown): unknown => {
      ctx.valid.body = output;
      return rest(ctx);
    };
    return (ctx) =>
      ctx.input().then((input) => {
        const output = applySchema(schema, input, 'body');
        return isThenable(output) ? output.then((settled) => proceed(ctx, settled)) : proceed(ctx, output);
      });
  };
}

/** This happens inside the middleware, so that the session is saved with what was flashed. */
function returnToForm(ctx: RequestContext, error: unknown, route: RouteDefinition, table: RouteTable): Reply {
  const errors = error instanceof TenonError && error.status === 422 ? fieldErrorsOf(error) : undefined;
  const session = errors && route.method !== 'GET' && ctx.wantsHtml() ? ctx.state.session : undefined;
  if (!errors || !session) throw error;
  session.flashErrors(errors);
  session.flashInput(ctx.parsedInput ?? {});
  ctx.draft.forgetContentHeaders();
  const hasPage = table.routes.some(({ method, shape }) => method === 'GET' && shape === route.shape);
  return ctx.back(hasPage ? previousPage(ctx.url, ctx.url, '/') : '/');
}

async function checkResponse(
  reply: Reply,
  responses: NonNullable<RouteSpec['responses']>,
  label: string,
): Promise<Reply> {
  const schema = responses[reply.status];
  if (!isSchema(schema) || reply.contentType !== 'application/json') return reply;
  try {
    await applySchema(schema, JSON.parse(reply.body as string), 'body');
    return reply;
  } catch (cause) {
    const errors = cause instanceof TenonError ? fieldErrorsOf(cause) : undefined;
    if (!errors) throw cause;
    throw new TenonError(
      'E_RESPONSE_MISMATCH',
      `${label} gave a ${reply.status} that does not fit its schema.`,
      {
        hint: Object.entries(errors)
          .map(([field, messages]) => `${field}: ${messages.join(' ')}`)
          .join(' '),
      },
    );
  }
}
