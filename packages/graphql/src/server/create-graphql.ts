import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { closed, invalidOption, subscriptionUnsupported } from '../errors.js';
import type { GraphQLServer } from '../graphql-server.js';
import { DEFINITION_OPTIONS, SETTINGS, type GraphQLOptions } from '../options.js';
import { checkSchema } from '../schema/check-schema.js';
import { Connection } from '../socket/connection.js';
import { protocols } from '../socket/protocols.js';
import { Engine } from './engine.js';
import { handleHttp } from './http-handler.js';
import { checkOperationRequest } from './operation-request.js';

const FUNCTIONS = ['context', 'around', 'onSubscription', 'authenticate', 'onError'] as const;
const SWITCHES = ['allowGuests', 'maskErrors', 'introspection'] as const;

export function createGraphQL(options: GraphQLOptions): GraphQLServer {
  checkOptions(options);
  const engine = new Engine(options);
  const close = async (): Promise<void> => engine.close();
  return {
    fetch: (request) => handleHttp(engine, request),
    webSocket: {
      protocols: [...protocols.keys()],
      connect: (socket, request) => new Connection(engine, socket, request).open(),
    },
    async execute(request, caller = {}) {
      refuseUnknownOptions('execute()', caller, ['user']);
      if (engine.isClosed) throw closed();
      try {
        const sent = typeof request === 'string' ? { query: request } : request;
        const { kind, args } = engine.prepare(checkOperationRequest(sent, engine.limits));
        if (kind === 'subscription') throw subscriptionUnsupported();
        const { signal } = new AbortController();
        return await engine.execute(args, { user: caller.user, request: undefined }, signal);
      } catch (error) {
        return { errors: engine.errors.thrown(error) };
      }
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}

function checkOptions(options: GraphQLOptions): void {
  refuseUnknownOptions('createGraphQL()', options, [
    ...DEFINITION_OPTIONS,
    ...SETTINGS,
    'authenticate',
    'origins',
    'onError',
  ]);
  checkSchema(options.schema);
  for (const name of FUNCTIONS) {
    const value = options[name];
    if (value !== undefined && typeof value !== 'function') throw invalidOption(name, value, 'a function');
  }
  for (const name of SWITCHES) {
    const value = options[name];
    if (value !== undefined && typeof value !== 'boolean') throw invalidOption(name, value, 'true or false');
  }
  if (options.allowGuests === false && !options.authenticate) {
    throw invalidOption('allowGuests', false, 'an authenticate function too, or nobody could be recognised');
  }
  const { origins = [] } = options;
  const isOrigin = (origin: string): boolean =>
    origin === '*' || (URL.canParse(origin) && new URL(origin).origin === origin);
  if (!Array.isArray(origins) || !origins.every(isOrigin)) {
    throw invalidOption('origins', origins, "a list such as ['https://app.example.com']");
  }
}
