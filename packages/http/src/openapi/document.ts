import { deprecationOf, type DeprecatedRoutes } from '../policies/deprecation.js';
import { isAtOrBelow, parametersOf, pathPrefixes, segmentsOf } from '../routing/route-path.js';
import type { RouteTable } from '../routing/route-table.js';
import type { MiddlewareEntry } from '../routing/router.js';
import { JsonSchemas, type JsonSchema } from './json-schemas.js';
import { describeOperation } from './operation.js';

export interface OpenApiOptions {
  /** Where to serve the document. Without it, it is not served. */
  path?: string | undefined;
  /** Aliases that guard that path. */
  middleware?: readonly string[] | undefined;
  /** Documents only these paths and what is below them. */
  only?: readonly string[] | undefined;
  title?: string | undefined;
  version?: string | undefined;
  description?: string | undefined;
}

export interface OpenApiDocument {
  readonly openapi: string;
  readonly info: {
    readonly title: string;
    readonly version: string;
    readonly description?: string | undefined;
  };
  readonly paths: Record<string, Record<string, JsonSchema>>;
  readonly components: Record<string, Record<string, JsonSchema>>;
}

const TEXT = { type: 'string' };
const PROBLEM = {
  type: 'object',
  required: ['type', 'title', 'status', 'detail', 'code'],
  properties: {
    type: TEXT,
    title: TEXT,
    status: { type: 'integer' },
    detail: TEXT,
    code: TEXT,
    errors: { type: 'object', additionalProperties: { type: 'array', items: TEXT } },
  },
};

export async function describeRoutes(
  table: RouteTable,
  globalMiddleware: readonly MiddlewareEntry[],
  options: OpenApiOptions,
  deprecatedRoutes: DeprecatedRoutes,
): Promise<OpenApiDocument> {
  const { title = 'API', version = '1.0.0', description } = options;
  const only = pathPrefixes('openapi.only', options.only);
  const schemas = new JsonSchemas();
  schemas.components.Problem = PROBLEM;
  const paths: OpenApiDocument['paths'] = {};
  // OpenAPI forbids two paths that differ only in the names of their parameters.
  const namesByShape = new Map<string, string[]>();
  let isSecured = false;
  for (const route of table.routes) {
    if (route.spec?.hidden || (only && !only.some((base) => isAtOrBelow(route.path, base)))) continue;
    const segments = segmentsOf(route.path);
    const last = segments.at(-1);
    const operation = await describeOperation(route, schemas, {
      middleware: [...globalMiddleware, ...route.middleware.flat()],
      deprecation: deprecationOf(route, deprecatedRoutes),
      hasBindings: table.bindingsOf(route).size > 0,
    });
    isSecured ||= operation.security !== undefined;
    const add = (shown: typeof segments, described: typeof operation): void => {
      const shape = `/${shown.map((segment) => (typeof segment === 'string' ? segment : '{}')).join('/')}`;
      const names = namesByShape.get(shape) ?? parametersOf(route.path).map(({ name }) => name);
      namesByShape.set(shape, names);
      let count = 0;
      const path = shape.replaceAll('{}', () => `{${names[count++]}}`);
      // The path's parameters come first, in its order.
      const parameters = described.parameters.map((each, index) =>
        each.in === 'path' ? { ...each, name: names[index] } : each,
      );
      (paths[path] ??= {})[route.method.toLowerCase()] ??= { ...described, parameters };
    };
    add(segments, operation);
    // OpenAPI has no optional path parameter, so the shorter path is an operation of its own.
    if (typeof last === 'object' && last.isOptional) {
      const parameters = operation.parameters.filter((each) => each.in !== 'path' || each.name !== last.name);
      add(segments.slice(0, -1), { ...operation, operationId: undefined, parameters });
    }
  }
  const securitySchemes = isSecured ? { bearer: { type: 'http', scheme: 'bearer' } } : undefined;
  const components = { schemas: schemas.components, securitySchemes };
  // The round trip drops what is undefined, and leaves nothing shared with the next document.
  return JSON.parse(
    JSON.stringify({ openapi: '3.1.0', info: { title, version, description }, paths, components }),
  ) as OpenApiDocument;
}
