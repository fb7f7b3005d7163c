import type { CheckInjection, CheckMethodInjection, Class, Token } from '@tenonjs/contracts';
import { frameworkToken } from '@tenonjs/contracts/support';
import type { HttpContext } from '../http-context.js';
import type { Middleware } from './middleware.js';
import type { PathParams } from './route-path.js';

/** Middleware, or an alias with optional parameters: `'throttle:60,1'`. */
export type MiddlewareEntry = Middleware | string;

type CheckClass<M> = M extends Class ? CheckInjection<M> : unknown;

type CheckClasses<List> = NoInfer<{ readonly [K in keyof List]: CheckClass<List[K]> }>;

type Merged<A, B> = { [K in keyof (A & B)]: (A & B)[K] };

type ContextFor<Inherited, Path> = HttpContext<Merged<Inherited, PathParams<Path>>>;

export interface Route {
  /** Runs after the global middleware and that of the route's groups. */
  middleware<List extends readonly MiddlewareEntry[] | []>(...middleware: List & CheckClasses<List>): Route;
  name(name: string): Route;
}

interface AddRoute<Inherited> {
  <Path extends string>(path: Path, handler: (ctx: ContextFor<Inherited, Path>) => unknown): Route;
  <Path extends string, Controller extends Class, Method extends keyof InstanceType<Controller> & string>(
    path: Path,
    action: readonly [
      Controller &
        NoInfer<
          CheckInjection<Controller> & CheckMethodInjection<Controller, Method, [ContextFor<Inherited, Path>]>
        >,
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
  group<Prefix extends string = '', List extends readonly MiddlewareEntry[] | [] = MiddlewareEntry[]>(
    options: { prefix?: Prefix; middleware?: (List & CheckClasses<List>) | string },
    define: (router: Router<Params & PathParams<Prefix>>) => void,
  ): void;
  /** Adds middleware for every request, matched or not. On a group's router, for the group's routes. */
  use<List extends readonly MiddlewareEntry[] | []>(...middleware: List & CheckClasses<List>): void;
  /** An alias holds for the whole router, and may be used before it is defined. */
  aliasMiddleware<M extends Middleware>(name: string, middleware: M & NoInfer<CheckClass<M>>): void;
}

export const Router: Token<Router> = frameworkToken('Router');
