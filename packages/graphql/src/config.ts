import type { Env } from '@tenonjs/contracts';
import type { GraphQLConfig } from '@tenonjs/graphql';

export default (env: Env): GraphQLConfig => ({
  path: '/graphql',
  // They also run for a WebSocket's handshake, to which a browser cannot add a token.
  middleware: [],
  // A guard such as 'api' makes both transports ask for a user, and reads a socket's connectionParams.
  guard: null,
  limits: {},
  graphiql: {
    // Unless it is set, GraphiQL is served everywhere but in production.
    enabled: env.bool('GRAPHIQL_ENABLED'),
    path: '/graphiql',
    middleware: [],
  },
});
