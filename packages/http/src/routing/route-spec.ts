import {
  TenonError,
  type Class,
  type HttpResponse,
  type RouteBindable,
  type SchemaOutput,
  type StandardSchema,
} from '@tenonjs/contracts';
import { isClass, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { isFormRequest, type FormRequest } from '../form-request.js';
import type { HttpContext } from '../http-context.js';

export type Schema = StandardSchema<unknown, unknown>;

/** A model, a model and the column to look in, or a function that gives undefined for no record. */
export type Binding =
  | RouteBindable
  | readonly [RouteBindable, string]
  | ((value: string, ctx: HttpContext) => unknown);

/** What a route takes and gives. One declaration validates requests, types the handler and documents the route. */
export interface RouteSpec {
  readonly params?: Schema;
  readonly query?: Schema | Class<FormRequest>;
  readonly body?: Schema | Class<FormRequest>;
  /** The file fields of a multipart body that the handler streams itself. `photos[]` takes several. */
  readonly upload?: string | readonly string[];
  /** By parameter. A parameter with no record gives 404. */
  readonly bind?: Readonly<Record<string, Binding>>;
  /** By status: the schema of a JSON answer, the media type of another, or null for no body. */
  readonly responses?: Readonly<Record<number, Schema | string | null>>;
  readonly summary?: string;
  readonly description?: string;
  readonly tags?: readonly string[];
  /** Leaves the route out of the OpenAPI document. */
  readonly hidden?: boolean;
}

type Output<Source> =
  Source extends Class<infer Form extends FormRequest>
    ? SchemaOutput<ReturnType<Form['rules']>>
    : Source extends Schema
      ? SchemaOutput<Source>
      : never;

export type Bound<B> = B extends readonly [infer Model, string]
  ? Bound<Model>
  : B extends { resolveRouteBinding(value: string): Promise<infer Found> }
    ? B extends Class<infer Instance>
      ? Instance
      : NonNullable<Found>
    : B extends (...args: never[]) => infer Found
      ? NonNullable<Awaited<Found>>
      : never;

type Models<Bindings, Params> = {
  readonly [Name in keyof Bindings]:
    | Bound<Bindings[Name]>
    | (string extends keyof Params ? never : Extract<Params[Name & keyof Params], undefined>);
};

/** The `ctx` of a route with a declaration. A controller names it as `RouteContext<typeof declaration>`. */
export interface RouteContext<Spec, Params = Record<string, string | undefined>> extends HttpContext<Params> {
  readonly valid: { readonly [Part in keyof Spec & ('params' | 'query' | 'body')]: Output<Spec[Part]> };
  readonly models: Spec extends { bind: infer Bindings } ? Models<Bindings, Params> : {};
}

/** Whatever comes out as a `T` in JSON. */
type Sendable<T> =
  | T
  | { toJSON(): T }
  | (T extends object ? { readonly [K in keyof T]: Sendable<T[K]> } : never);

type Declared<Response> = Response extends Schema
  ? Sendable<SchemaOutput<Response>>
  : Response extends null
    ? void
    : unknown;

type Eventually<T> = T | PromiseLike<T>;

/** What the handler may return. */
export type Answer<Spec> = Spec extends { responses: infer Responses }
  ? Eventually<HttpResponse | Declared<Responses[keyof Responses & (200 | 204)]>>
  : unknown;

const KEYS = [
  'params',
  'query',
  'body',
  'upload',
  'bind',
  'responses',
  'summary',
  'description',
  'tags',
  'hidden',
];

export function checkSpec(spec: RouteSpec, label: string, parameters: readonly string[]): void {
  refuseUnknownOptions(label, spec, KEYS);
  const refuse = (fault: string, hint: string): never => {
    throw new TenonError('E_ROUTE_INVALID', `${label} ${fault}.`, { hint });
  };
  const schemaHint = 'Give createValidator(rules), or a schema from a library such as Valibot or Zod.';
  for (const part of ['params', 'query', 'body'] as const) {
    const source = spec[part];
    if (source === undefined || isSchema(source) || (part !== 'params' && isFormRequest(source))) continue;
    refuse(`has a "${part}" that is not a Standard Schema`, schemaHint);
  }
  if (spec.body && spec.upload)
    refuse('has both a body and an upload', "Validate the upload's fields in the handler.");
  if (label.startsWith('GET ') && (spec.body ?? spec.upload))
    refuse('cannot have a body', 'Declare its query.');
  for (const [status, response] of Object.entries(spec.responses ?? {})) {
    const isUsable = response === null || typeof response === 'string' || isSchema(response);
    if (!/^[2-5]\d\d$/.test(status) || !isUsable) {
      refuse(`has an unusable response "${status}"`, 'Give a schema, a media type or null for each status.');
    }
  }
  for (const [name, binding] of Object.entries(spec.bind ?? {})) {
    if (!parameters.includes(name))
      refuse(`has no parameter :${name} to bind`, 'Name the binding as in the path.');
    checkBinding(name, binding);
  }
}

export function checkBinding(name: string, binding: Binding): void {
  const [source] = [binding].flat() as Partial<RouteBindable>[];
  if (typeof source?.resolveRouteBinding === 'function') return;
  if (typeof binding === 'function' && !isClass(binding)) return;
  throw new TenonError('E_ROUTE_INVALID', `The binding of :${name} cannot find records.`, {
    hint: "Give a model, [Model, 'column'], or a function (value, ctx) => record.",
  });
}

export function isSchema(value: unknown): value is Schema {
  return (value as Partial<Schema> | null | undefined)?.['~standard'] !== undefined;
}
