import type { Class } from '@tenonjs/contracts';
import { isFormRequest, type FormRequest } from '../form-request.js';
import type { Deprecation } from '../policies/deprecation.js';
import { PROBLEM_TYPE } from '../response/problem.js';
import { parametersOf } from '../routing/route-path.js';
import { isSchema, type Schema } from '../routing/route-spec.js';
import { injectedForms, labelOf, type RouteDefinition } from '../routing/route-table.js';
import type { MiddlewareEntry } from '../routing/router.js';
import { statusTitle } from '../status-titles.js';
import type { JsonSchema, JsonSchemas } from './json-schemas.js';

interface Surroundings {
  readonly middleware: readonly MiddlewareEntry[];
  readonly deprecation: Deprecation | undefined;
  readonly hasBindings: boolean;
}

interface ObjectSchema extends JsonSchema {
  readonly properties?: Record<string, JsonSchema>;
  readonly required?: string[];
}

const BEARER = { bearer: [] };
const FILE = { type: 'string', format: 'binary' };
const PROBLEM_CONTENT = { [PROBLEM_TYPE]: { schema: { $ref: '#/components/schemas/Problem' } } };

export async function describeOperation(
  route: RouteDefinition,
  schemas: JsonSchemas,
  { middleware, deprecation, hasBindings }: Surroundings,
): Promise<JsonSchema & { parameters: JsonSchema[] }> {
  const { spec = {} } = route;
  const name = route.name ?? labelOf(route);
  const [form] = injectedForms(route);
  const read = async (
    source: Schema | Class<FormRequest> | undefined,
    part: string,
  ): Promise<ObjectSchema | undefined> => {
    const schema = isFormRequest(source) ? rulesOf(source) : source;
    return schema ? schemas.describe(schema, 'input', `${name}.${part}`) : source && {};
  };
  const params = await read(spec.params, 'params');
  const query = await read(spec.query ?? (route.method === 'GET' ? form : undefined), 'query');
  const body = await read(
    spec.body ?? (route.method === 'GET' || form === spec.query ? undefined : form),
    'body',
  );

  const names = middleware.map((entry) => (typeof entry === 'string' ? entry : entry.name));
  const uses = (pattern: RegExp): boolean => names.some((each) => pattern.test(each));
  const isGuarded = uses(/^auth(?!or|\.optional)/i);
  const security = isGuarded ? [BEARER] : uses(/^auth\.optional/) ? [{}, BEARER] : undefined;
  const refusals = {
    401: isGuarded,
    403: uses(/^(?:can|signed|abilit(?:y|ies))\b/) || [form, spec.body, spec.query].some(isFormRequest),
    404: hasBindings,
    422: Boolean(params ?? query ?? body),
    429: uses(/^throttle\b/),
  };
  const responses: Record<string, JsonSchema> = {
    default: { description: 'An error', content: PROBLEM_CONTENT },
  };
  for (const [status, applies] of Object.entries(refusals)) {
    if (applies) responses[status] = { description: statusTitle(Number(status)), content: PROBLEM_CONTENT };
  }
  for (const [status, response] of Object.entries(spec.responses ?? { '2XX': '*/*' })) {
    const content = isSchema(response)
      ? { 'application/json': { schema: await schemas.describe(response, 'output', `${name}.${status}`) } }
      : response && { [response]: { schema: response.startsWith('text/') ? { type: 'string' } : {} } };
    const description =
      Number(status) >= 400 ? statusTitle(Number(status)) : status.startsWith('3') ? 'A redirect' : 'Success';
    responses[status] = { description, content: content ?? undefined };
  }

  return {
    operationId: route.name,
    summary: spec.summary,
    description: [spec.description, deprecation?.reason].filter(Boolean).join('\n\n') || undefined,
    tags: spec.tags,
    deprecated: deprecation && true,
    security,
    parameters: [...pathParameters(route, params), ...queryParameters(query)],
    requestBody: spec.upload ? uploadBody([spec.upload].flat()) : body && requestBody(body),
    responses,
  };
}

/** Rules that read the request or an injected service cannot be known ahead, and are left undescribed. */
function rulesOf(form: Class<FormRequest>): Schema | undefined {
  try {
    const rules = (Object.create(form.prototype as object) as FormRequest).rules(undefined as never);
    return isSchema(rules) ? rules : undefined;
  } catch {
    return undefined;
  }
}

function pathParameters(route: RouteDefinition, declared: ObjectSchema | undefined): JsonSchema[] {
  return parametersOf(route.path).map(({ name, pattern }) => ({
    name,
    in: 'path',
    required: true,
    schema: declared?.properties?.[name] ?? { type: 'string', pattern: pattern && `^(?:${pattern})$` },
  }));
}

function queryParameters(declared: ObjectSchema | undefined): JsonSchema[] {
  return Object.entries(declared?.properties ?? {}).map(([name, schema]) => {
    const types = [schema, ...((schema.anyOf ?? []) as JsonSchema[])].flatMap(({ type }) => type);
    const isList = types.includes('array');
    return {
      // Without the brackets, a list of one would arrive as plain text.
      name: isList ? `${name}[]` : name,
      in: 'query',
      required: declared?.required?.includes(name) ?? false,
      ...(!isList && types.includes('object') && { style: 'deepObject', explode: true }),
      schema,
    };
  });
}

function requestBody(schema: ObjectSchema): JsonSchema {
  const type = JSON.stringify(schema).includes('"format":"binary"')
    ? 'multipart/form-data'
    : 'application/json';
  // No body reads as `{}`.
  const required = schema.type !== 'object' || (schema.required?.length ?? 0) > 0;
  return { required, content: { [type]: { schema } } };
}

function uploadBody(fields: readonly string[]): JsonSchema {
  const properties = Object.fromEntries(
    fields.map((field) => [field, field.endsWith('[]') ? { type: 'array', items: FILE } : FILE]),
  );
  return requestBody({ type: 'object', properties, required: [...fields] });
}
