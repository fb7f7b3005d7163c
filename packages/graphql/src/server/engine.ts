import { AsyncLocalStorage } from 'node:async_hooks';
import type { AuthUser } from '@tenonjs/contracts';
import * as graphql from 'graphql';
import type { ExecutionArgs, ExecutionResult, FormattedExecutionResult } from 'graphql';
import type { Caller } from '../context.js';
import { overLimit, unauthenticated } from '../errors.js';
import type { Credentials, GraphQLOptions, ResultStream } from '../options.js';
import { clearLoaders } from '../resolvers/loader.js';
import { documentReader } from './documents.js';
import { ErrorPresenter } from './error-presenter.js';
import { EventResults } from './event-results.js';
import { resolveLimits, type Limits } from './limits.js';
import type { OperationRequest } from './operation-request.js';
import { meterLists, ResultBudget } from './result-budget.js';

export interface Operation {
  readonly kind: 'query' | 'mutation' | 'subscription';
  readonly args: ExecutionArgs;
}

/** What the transports share: who may ask, what may be asked, and running it. */
export class Engine {
  readonly options: GraphQLOptions;
  readonly limits: Limits;
  readonly errors: ErrorPresenter;
  /** Ends each open socket and stream. */
  readonly closers = new Set<() => void>();
  readonly #read: (query: string) => graphql.DocumentNode;
  isClosed = false;

  constructor(options: GraphQLOptions) {
    this.options = options;
    this.limits = resolveLimits(options.limits);
    this.errors = new ErrorPresenter(options.maskErrors ?? true, options.onError);
    this.#read = documentReader(options.schema, this.limits, options.introspection ?? true);
    meterLists(options.schema);
  }

  async authenticate(credentials: Credentials): Promise<AuthUser | undefined> {
    const { authenticate, allowGuests } = this.options;
    if (!authenticate) return undefined;
    const user = await authenticate(credentials);
    if (user || allowGuests) return user || undefined;
    throw unauthenticated();
  }

  prepare({ query, variables, operationName }: OperationRequest): Operation {
    const document = this.#read(query);
    const definition = graphql.getOperationAST(document, operationName);
    if (!definition) {
      throw new graphql.GraphQLError(
        operationName
          ? `Unknown operation named "${operationName.slice(0, 100)}".`
          : 'Must provide operation name if query contains multiple operations.',
      );
    }
    const { schema, rootValue } = this.options;
    if (!schema.getRootType(definition.operation)) {
      throw new graphql.GraphQLError(`The schema has no ${definition.operation}s.`, { nodes: definition });
    }
    return {
      kind: definition.operation,
      args: { schema, document, rootValue, operationName, variableValues: variables },
    };
  }

  execute(args: ExecutionArgs, caller: Caller, signal: AbortSignal): Promise<FormattedExecutionResult> {
    return this.#inContext(caller, signal, async (contextValue) => {
      const most = this.limits.resultValues;
      const budget = new ResultBudget(contextValue, most);
      const result = this.errors.result(await graphql.execute({ ...args, contextValue }));
      if (!budget.isSpent) return result;
      const error = overLimit(`The result's lists hold more than ${most} values.`, 'limits.resultValues');
      return { errors: this.errors.thrown(error), data: null };
    });
  }

  /** The stream lasts until `ending` aborts, and aborts it when it ends by itself. */
  async subscribe(
    args: ExecutionArgs,
    caller: Caller,
    ending: AbortController,
  ): Promise<ResultStream | FormattedExecutionResult> {
    const { signal } = ending;
    const outside = AsyncLocalStorage.snapshot();
    return this.#inContext(caller, signal, async (contextValue) => {
      const source = await createSource({ ...args, contextValue });
      if (!(Symbol.asyncIterator in source)) return this.errors.result(source);
      const events = source[Symbol.asyncIterator]();
      // A generator's body runs when it is read, and must see the subscriber's context then.
      const inside = AsyncLocalStorage.snapshot();
      const release = async (): Promise<unknown> => events.return?.();
      return new EventResults(
        {
          next() {
            clearLoaders(contextValue);
            return inside(() => events.next());
          },
          release: () => void inside(release).catch((error: unknown) => this.errors.report(error)),
          // Not graphql.subscribe(), which would give every event one context, and so one loader cache.
          execute: (rootValue) => outside(() => this.execute({ ...args, rootValue }, caller, signal)),
          describe: (error) => ({ errors: this.errors.thrown(error) }),
        },
        ending,
      );
    });
  }

  close(): void {
    this.isClosed = true;
    for (const close of this.closers) close();
  }

  #inContext<R>(caller: Caller, signal: AbortSignal, work: (context: object) => Promise<R>): Promise<R> {
    const { around, context } = this.options;
    const run = async (): Promise<R> => work({ ...caller, signal, ...(context && (await context(caller))) });
    return around ? around(run, caller) : run();
  }
}

/** graphql 17 wants the arguments validated first, by a function that 16 does not have. */
async function createSource(args: ExecutionArgs): Promise<AsyncIterable<unknown> | ExecutionResult> {
  const { validateSubscriptionArgs } = graphql as {
    validateSubscriptionArgs?: (args: ExecutionArgs) => ExecutionArgs | graphql.GraphQLError[];
  };
  const validated = validateSubscriptionArgs?.(args) ?? args;
  return Array.isArray(validated) ? { errors: validated } : graphql.createSourceEventStream(validated);
}
