import {
  HttpMounts,
  token,
  type Application,
  type Diagnosis,
  type HttpMount,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { diagnose, refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { GraphQLConfig } from './application-server.js';
import defaults from './config.js';
import { GraphQLServer } from './graphql-server.js';
import { GraphQLDefinition } from './options.js';

// An application that takes them from here loads graphql-js only in a process that serves.
export { GraphQLDefinition, GraphQLServer };

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    graphql: GraphQLConfig;
  }
}

const GraphQLMount = token<HttpMount>('GraphQLMount');
const GraphiQLMount = token<HttpMount>('GraphiQLMount');

export class GraphQLServiceProvider implements ServiceProvider {
  readonly config = { graphql: defaults };

  readonly publishes = [
    {
      package: '@tenonjs/graphql',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'graphql.ts',
    },
  ];

  /** Only now have the application's own providers had their turn to bind a definition. */
  boot(app: Application): void {
    if (!app.has(GraphQLDefinition)) return;
    const { path, middleware, graphiql } = app.config.get('graphql');
    refuseUnknownOptions('graphql.graphiql', graphiql, ['enabled', 'path', 'middleware']);

    app.singleton(GraphQLServer, async (resolver) => {
      const definition = await resolver.makeAsync(GraphQLDefinition);
      return (await import('./application-server.js')).applicationServer(app, definition);
    });
    app.singleton(GraphQLMount, async (resolver) => {
      const { fetch: handler, webSocket } = await resolver.makeAsync(GraphQLServer);
      return { path, middleware, handler, webSocket };
    });
    app.singleton(GraphiQLMount, async (resolver) => {
      // Mounts are made side by side, and jest fails when two imports that share a module overlap.
      await resolver.makeAsync(GraphQLServer);
      const { graphiQL } = await import('./graphiql/graphiql.js');
      const handler = graphiQL({ endpoint: path, enabled: graphiql.enabled ?? true });
      return { path: graphiql.path, middleware: graphiql.middleware, handler };
    });
    app.tag(servesGraphiQL(app) ? [GraphQLMount, GraphiQLMount] : [GraphQLMount], HttpMounts);
  }

  async diagnose(app: Application): Promise<Diagnosis[]> {
    if (!app.has(GraphQLDefinition)) return [];
    const endpoint = await diagnose('GraphQL', async () => {
      await app.makeAsync(GraphQLServer);
      return 'The schema and the settings are valid.';
    });
    const findings = [endpoint];
    if (app.isProduction && app.config.get('graphql').maskErrors === false) {
      const message = 'Clients see the messages of internal errors.';
      findings.push({ level: 'warning', subject: 'GraphQL', message, hint: 'Unset graphql.maskErrors.' });
    }
    if (!servesGraphiQL(app)) return findings;
    const editor = await diagnose('GraphiQL', async () => {
      await (await import('./graphiql/assets.js')).loadAssets();
      return 'Its files are installed.';
    });
    return [...findings, editor.level === 'ok' ? editor : { ...editor, level: 'warning' }];
  }

  about(app: Application): Record<string, string> {
    if (!app.has(GraphQLDefinition)) return {};
    const { path, graphiql } = app.config.get('graphql');
    return { GraphQL: path, GraphiQL: servesGraphiQL(app) ? graphiql.path : 'off' };
  }
}

function servesGraphiQL(app: Application): boolean {
  return app.config.get('graphql').graphiql.enabled ?? !app.isProduction;
}
