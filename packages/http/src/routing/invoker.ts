import { TenonError, type Application, type Class, type Resolve } from '@tenonjs/contracts';
import { methodDependencies, resolveWithoutContainer } from '@tenonjs/contracts/support';
import { isFormRequest, type FormRequest } from '../form-request.js';
import { isThenable } from '../thenable.js';

/** Makes a class for one request and calls it. */
export interface Invoker {
  /** What it gives passes `ctx`, and then the method's `injectMethods` list. */
  controllerCaller(controller: Class, method: string): (ctx: object) => unknown;
  callMiddleware(middleware: Class, args: readonly unknown[]): unknown;
  /** What it makes for a request is also what that request's controller is given. */
  formMaker(form: Class<FormRequest>): (ctx: object) => Promise<FormRequest>;
}

export function createInvoker(app: Application | undefined, resolve: Resolve | undefined): Invoker {
  if (resolve || !app) return invokerOn(resolve ?? resolveWithoutContainer);
  return {
    ...invokerOn((dependency) => app.makeAsync(dependency)),
    formMaker(form) {
      if (!app.has(form)) app.scoped(form as new () => FormRequest);
      return () => app.makeAsync(form);
    },
    // Only the container knows the contextual bindings of the controller's injected arguments.
    controllerCaller: app.caller.bind(app) as Invoker['controllerCaller'],
  };
}

function invokerOn(resolve: Resolve): Invoker {
  const call = (target: Class, method: string, args: readonly unknown[]): unknown => {
    const instance = resolve(target);
    return isThenable(instance)
      ? Promise.resolve(instance).then((made) => callMethod(target, made, method, args))
      : callMethod(target, instance, method, args);
  };
  const forms = new WeakMap<object, Map<unknown, unknown>>();
  return {
    formMaker: (form) => async (ctx) => {
      const made = (await resolve(form)) as FormRequest;
      forms.set(ctx, (forms.get(ctx) ?? new Map<unknown, unknown>()).set(form, made));
      return made;
    },
    callMiddleware: (middleware, args) => call(middleware, 'handle', args),
    controllerCaller: (controller, method) => (ctx) => {
      const dependencies = methodDependencies(controller, method);
      if (dependencies.length === 0) return call(controller, method, [ctx]);
      // Async, so that a resolver which throws leaves no earlier rejection unhandled.
      const injected = Promise.all(
        dependencies.map(async (dependency) =>
          isFormRequest(dependency) ? forms.get(ctx)?.get(dependency) : resolve(dependency),
        ),
      );
      return injected.then((values) => call(controller, method, [ctx, ...values]));
    },
  };
}

function callMethod(target: Class, instance: unknown, name: string, args: readonly unknown[]): unknown {
  const method = (instance as Record<string, unknown> | undefined)?.[name];
  if (typeof method === 'function') return Reflect.apply(method, instance, args);
  throw new TenonError('E_METHOD_MISSING', `${target.name} has no method ${name}().`, {
    hint: 'A route names a method of its controller, and a middleware class has handle(ctx, next).',
  });
}
