import { TenonError, type Class } from '@tenonjs/contracts';
import { isClass, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { segmentsOf } from './route-path.js';
import type { Binding, RouteSpec } from './route-spec.js';
import type { Handler } from './route-table.js';
import type { Route } from './router.js';

// `create` comes before `show`, which would take the word for an id.
const ACTIONS = {
  index: [['GET'], ''],
  create: [['GET'], '/create'],
  store: [['POST'], ''],
  show: [['GET'], '/:'],
  edit: [['GET'], '/:/edit'],
  update: [['PUT', 'PATCH'], '/:'],
  destroy: [['DELETE'], '/:'],
} as const;

export type ResourceAction = keyof typeof ACTIONS;

export interface ResourceOptions {
  readonly parameter?: string;
  readonly model?: Binding;
  readonly only?: readonly string[];
  readonly except?: readonly string[];
  readonly name?: string;
}

type Add = (methods: readonly string[], path: string, spec: RouteSpec | undefined, handler: Handler) => Route;

export function addResource(
  add: Add,
  path: string,
  controller: Class,
  options: ResourceOptions,
): Record<string, Route> {
  refuseUnknownOptions('router.resource', options, ['parameter', 'model', 'only', 'except', 'name']);
  const { parameter = 'id', model, only, except = [] } = options;
  const has = (action: string): boolean => isClass(controller) && action in (controller.prototype as object);
  const stray = [...(only ?? []), ...except].find((action) => !Object.hasOwn(ACTIONS, action));
  const lacking = stray ?? only?.find((action) => !has(action));
  const chosen = Object.entries(ACTIONS).filter(
    ([action]) => has(action) && (only?.includes(action) ?? true) && !except.includes(action),
  );
  if (lacking !== undefined || chosen.length === 0) {
    const what = lacking === undefined ? 'action' : `action "${lacking}"`;
    throw new TenonError('E_ROUTE_INVALID', `The resource at ${path} has no ${what}.`, {
      hint: `Give a class with some of the methods ${Object.keys(ACTIONS).join(', ')}.`,
    });
  }
  const name =
    options.name ??
    segmentsOf(path)
      .filter((segment) => typeof segment === 'string')
      .join('.');
  return Object.fromEntries(
    chosen.map(([action, [methods, suffix]]) => {
      const spec = model && suffix.includes(':') ? { bind: { [parameter]: model } } : undefined;
      const route = add(methods, path + suffix.replace(':', `:${parameter}`), spec, [controller, action]);
      return [action, route.name(name ? `${name}.${action}` : action)];
    }),
  );
}
