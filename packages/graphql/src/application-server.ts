import {
  Authenticator,
  Logger,
  type Application,
  type AuthUser,
  type HttpRequest,
  type RequestState,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { unauthenticated } from './errors.js';
import type { GraphQLServer } from './graphql-server.js';
import {
  DEFINITION_OPTIONS,
  SETTINGS,
  type Credentials,
  type GraphQLDefinition,
  type GraphQLSettings,
} from './options.js';
import { createGraphQL } from './server/create-graphql.js';

export interface GraphQLConfig extends GraphQLSettings {
  readonly path: string;
  readonly middleware: readonly string[];
  /** The auth guard that recognises callers. With one, guests are refused unless `allowGuests` is set. */
  readonly guard: string | null;
  readonly graphiql: {
    readonly enabled?: boolean | undefined;
    readonly path: string;
    readonly middleware: readonly string[];
  };
}

export function applicationServer(app: Application, definition: GraphQLDefinition): GraphQLServer {
  const config = app.config.get('graphql');
  refuseUnknownOptions('The graphql config', config, [
    'path',
    'middleware',
    'guard',
    'graphiql',
    ...SETTINGS,
  ]);
  refuseUnknownOptions('A GraphQLDefinition', definition, DEFINITION_OPTIONS);
  const { guard, introspection, limits } = config;
  const server = createGraphQL({
    ...definition,
    // The kernel has already held the handshake to http.webSocketOrigins.
    origins: ['*'],
    introspection,
    limits,
    allowGuests: config.allowGuests ?? !guard,
    maskErrors: config.maskErrors ?? app.isProduction,
    authenticate: (credentials) => identify(app, guard || undefined, credentials),
    onError: (error) => app.make(Logger).error('A GraphQL operation failed.', { error }),
  });
  // A stream never finishes by itself, and would hold up the shutdown until its deadline.
  app.onDrain(() => server.close());
  return server;
}

async function identify(
  app: Application,
  configured: string | undefined,
  { token, connectionParams }: Credentials,
): Promise<AuthUser | undefined> {
  const { request } = currentContext();
  const guard = configured ?? request?.state.auth?.guard;
  if (!guard) return undefined;
  const authenticator = app.make(Authenticator);
  let user: AuthUser | undefined;
  if (!request) {
    user = token === undefined ? undefined : await authenticator.userForToken(token, guard);
  } else if (connectionParams && token !== undefined) {
    // Unlike userForToken(), this lets gates and the token's abilities work on a socket as they do over HTTP.
    const auth = authenticator.forRequest(withBearerToken(request, token));
    user = await auth.identify(guard);
    if (user) request.state.auth = auth;
  } else {
    user = request.state.auth?.user ?? (await authenticator.forRequest(request).identify(guard));
  }
  // A bad token is refused even where guests are welcome, so that its sender finds out.
  if (!user && token !== undefined) throw unauthenticated();
  return user;
}

/** The handshake as if it had carried the token, and no guard had seen it yet. */
function withBearerToken(handshake: HttpRequest, token: string): HttpRequest {
  const state: RequestState = { ...handshake.state, auth: undefined };
  const changes: Partial<HttpRequest> = {
    state,
    bearerToken: () => token,
    header: (name) => (name.toLowerCase() === 'authorization' ? `Bearer ${token}` : handshake.header(name)),
  };
  return new Proxy(handshake, {
    get(target, key) {
      const value: unknown = Reflect.get(Object.hasOwn(changes, key) ? changes : target, key);
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
}
