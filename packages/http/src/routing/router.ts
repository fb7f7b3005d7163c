import type {
  CheckInjection,
  CheckMethodInjection,
  Class,
  Token,
  WebSocketConnection,
} from '@tenonjs/contracts';
import { frameworkToken } from '@tenonjs/contracts/support';
import type { HttpContext } from '../http-context.js';
import type { Deprecation } from '../policies/deprecation.js';
import type { RateLimitRule } from '../policies/throttle.js';
import type { Middleware } from './middleware.js';
import type { ResourceAction } from './resource.js';
import type { PathParams } from './route-path.js';
import type { Answer, Binding, RouteContext, RouteSpec } from './route-spec.js';

/** Middleware, or an alias with optional parameters: `'throttle:60,1'`. */
export type MiddlewareEntry = Middleware | string;

type CheckClass<M> = M extends Class ? CheckInjection<M> : unknown;

type CheckClasses<List> = NoInfer<{ readonly [K in keyof List]: CheckClass<List[K]> }>;

type Merged<A, B> = { [K in keyof (A & B)]: (A & B)[K] };

type ParamsOf<Inherited, Path> = Merged<Inherited, PathParams<Path>>;

type CheckAction<Controller, Method, Context, Result = unknown> = CheckInjection<Controller> &
  CheckMethodInjection<Controller, Method, [Context]> &
  (Controller extends Class<Record<Method & string, (...args: never[]) => Result>>
    ? unknown
    : { 'the method does not return a declared response': Result });

type CheckSpec<Spec, Params> = NoInfer<
  Record<Exclude<keyof Spec, keyof RouteSpec>, never> &
    (Spec extends { bind: infer Bindings }
      ? { bind: Record<Exclude<keyof Bindings, keyof Params>, never> }
      : unknown)
>;

type MemberContext<Params, Parameter extends string, Model> = RouteContext<
  [Model] extends [never] ? {} : { bind: Record<Parameter, Model> },
  Merged<Params, Record<Parameter, string>>
>;

/** Gives what is wrong with each action that does not fit. */
type ActionFaults<Controller extends Class, Collection, Member> = {
  [Action in ResourceAction & keyof InstanceType<Controller>]: CheckMethodInjection<
    Controller,
    Action,
    [Action extends 'index' | 'create' | 'store' ? Collection : Member]
  > extends infer Fault
    ? unknown extends Fault
      ? never
      : Record<`the action ${Action}`, Fault>
    : never;
}[ResourceAction & keyof InstanceType<Controller>];

type CheckResource<Controller extends Class, Collection, Member> = CheckInjection<Controller> &
  ([ActionFaults<Controller, Collection, Member>] extends [never]
    ? unknown
    : ActionFaults<Controller, Collection, Member>);

export interface Route {
  /** Runs after the global middleware and that of the route's groups. */
  middleware<List extends readonly MiddlewareEntry[] | []>(...middleware: List & CheckClasses<List>): Route;
  name(name: string): Route;
  /** The route still answers, with headers that warn its clients and an event for the log. */
  deprecated(details?: Deprecation): Route;
}

interface AddRoute<Inherited> {
  <Path extends string>(path: Path, handler: (ctx: HttpContext<ParamsOf<Inherited, Path>>) => unknown): Route;
  <Path extends string, Controller extends Class, Method extends keyof InstanceType<Controller> & string>(
    path: Path,
    action: readonly [
      Controller & NoInfer<CheckAction<Controller, Method, HttpContext<ParamsOf<Inherited, Path>>>>,
      Method,
    ],
  ): Route;
  <Path extends string, const Spec extends RouteSpec>(
    path: Path,
    declaration: Spec & CheckSpec<Spec, ParamsOf<Inherited, Path>>,
    handler: (ctx: RouteContext<NoInfer<Spec>, ParamsOf<Inherited, Path>>) => NoInfer<Answer<Spec>>,
  ): Route;
  <
    Path extends string,
    const Spec extends RouteSpec,
    Controller extends Class,
    Method extends keyof InstanceType<Controller> & string,
  >(
    path: Path,
    declaration: Spec & CheckSpec<Spec, ParamsOf<Inherited, Path>>,
    action: readonly [
      Controller &
        NoInfer<CheckAction<Controller, Method, RouteContext<Spec, ParamsOf<Inherited, Path>>, Answer<Spec>>>,
      Method,
    ],
  ): Route;
}

/** `Params` are the parameters of the prefixes around it. Of the routes that match, the first one wins. */
export interface Router<Params = {}> {
  /** Also answers HEAD. */
  readonly get: AddRoute<Params>;
  readonly post: AddRoute<Params>;
  readonly put: AddRoute<Params>;
  readonly patch: AddRoute<Params>;
  readonly delete: AddRoute<Params>;
  /** Adds a named route for each of `index`, `create`, `store`, `show`, `edit`, `update` and `destroy` that the class has. */
  resource<
    Path extends string,
    Controller extends Class,
    Parameter extends string = 'id',
    const Model extends Binding = never,
  >(
    path: Path,
    controller: Controller &
      NoInfer<
        CheckResource<
          Controller,
          HttpContext<ParamsOf<Params, Path>>,
          MemberContext<ParamsOf<Params, Path>, Parameter, Model>
        >
      >,
    options?: {
      parameter?: Parameter;
      model?: Model;
      only?: readonly ResourceAction[];
      except?: readonly ResourceAction[];
      /** By default the path's plain segments, joined by dots. */
      name?: string;
    },
  ): Record<ResourceAction & keyof InstanceType<Controller>, Route>;
  /** The handshake goes through the route's middleware. Add the socket's listeners before the first `await`. */
  webSocket<Path extends string>(
    path: Path,
    connect: (socket: WebSocketConnection, ctx: HttpContext<ParamsOf<Params, Path>>) => unknown,
    options?: { protocols?: readonly string[] },
  ): Route;
  /** `name` is put before the names of the group's routes. */
  group<Prefix extends string = '', List extends readonly MiddlewareEntry[] | [] = MiddlewareEntry[]>(
    options: { prefix?: Prefix; name?: string; middleware?: (List & CheckClasses<List>) | string },
    define: (router: Router<Params & PathParams<Prefix>>) => void,
  ): void;
  /** Adds middleware for every request, matched or not. On a group's router, for the group's routes. */
  use<List extends readonly MiddlewareEntry[] | []>(...middleware: List & CheckClasses<List>): void;
  /** An alias holds for the whole router, and may be used before it is defined. */
  aliasMiddleware<M extends Middleware>(name: string, middleware: M & NoInfer<CheckClass<M>>): void;
  /** Binds this parameter in every route that has it, for `ctx.boundModel(parameter)`. */
  bind(parameter: string, binding: Binding): void;
  /** Defines `throttle:<name>`, whose count is shared by all the routes that use it. */
  rateLimiter(name: string, rule: RateLimitRule): void;
}

export const Router: Token<Router> = frameworkToken('Router');
