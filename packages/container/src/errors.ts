import { TenonError } from '@tenonjs/contracts';
import { nameOf } from './names.js';

/** A fault at some depth of a dependency graph. */
export class ResolutionError extends TenonError {
  readonly path: readonly string[];

  constructor(code: string, path: readonly string[], reason: string, hint: string) {
    super(code, `Cannot make ${path.join(' -> ')}: ${reason}.`, { hint });
    this.path = path;
  }
}

type Path = readonly string[];

export function bindingMissing(path: Path): ResolutionError {
  const hint = "Bind it in a provider's register(), for example app.singleton(Mailer, SmtpMailer).";
  return new ResolutionError('E_BINDING_MISSING', path, `nothing is bound to ${path.at(-1)}`, hint);
}

export function injectMissing(path: Path): ResolutionError {
  const reason = `${path.at(-1)} has constructor parameters, and neither a binding nor a static inject list`;
  const hint = 'Declare static inject = [...] as const, or bind it.';
  return new ResolutionError('E_INJECT_MISSING', path, reason, hint);
}

export function contextMissing(path: Path): ResolutionError {
  const reason = `${path.at(-1)} is a context, and none is in force here`;
  const hint = 'Pass one as { context }, or use withContext(). A singleton is built outside every context.';
  return new ResolutionError('E_CONTEXT_MISSING', path, reason, hint);
}

export function notAKey(path: Path): ResolutionError {
  const hint = 'An inject list holds undefined when two modules import each other; break that cycle.';
  return new ResolutionError('E_KEY_INVALID', path, `${path.at(-1)} is not a token or a class`, hint);
}

export function cycle(path: Path): ResolutionError {
  const hint = 'Move what both need into a third service, or make one of them on first use.';
  return new ResolutionError('E_BINDING_CYCLE', path, `${path.at(-1)} depends on itself`, hint);
}

export function captive(path: Path, singleton: string): ResolutionError {
  const reason = `the singleton ${singleton} would keep the scoped ${path.at(-1)} beyond its scope`;
  const hint = `Make ${singleton} scoped, or hand it the scoped service in each call with injectMethods.`;
  return new ResolutionError('E_BINDING_CAPTIVE', path, reason, hint);
}

export function needsAsync(path: Path): ResolutionError {
  const hint = 'Use makeAsync() or callAsync(). Once a singleton is built, make() gives it too.';
  return new ResolutionError('E_BINDING_ASYNC', path, `${path.at(-1)} is built asynchronously`, hint);
}

export function scopeMissing(path: Path): ResolutionError {
  const hint = 'Resolve it during a request, job or command, or inside container.runInScope().';
  return new ResolutionError('E_SCOPE_MISSING', path, `${path.at(-1)} is scoped and no scope is open`, hint);
}

export function ownerClosed(path: Path, owner: 'scope' | 'container'): ResolutionError {
  const hint = `Await the work that needs it before the ${owner} closes.`;
  return new ResolutionError(`E_${owner.toUpperCase()}_CLOSED`, path, `its ${owner} is closed`, hint);
}

export function invalidKey(value: unknown): TenonError {
  return new TenonError('E_KEY_INVALID', `${nameOf(value)} is not a token or a class.`, {
    hint: "Make a token with token<Type>('name'). An import is undefined when two modules import each other.",
  });
}

export function invalidBinding(key: unknown): TenonError {
  return new TenonError('E_BINDING_INVALID', `${nameOf(key)} must be bound to a class or a factory.`, {
    hint: 'To bind a value that exists already, use instance(key, value).',
  });
}

export function notScoped(key: unknown): TenonError {
  return new TenonError('E_BINDING_INVALID', `A scope cannot supply ${nameOf(key)}, which is not scoped.`, {
    hint: 'Bind it with scoped(key, factory) first. The factory runs in scopes that supply no value.',
  });
}

export function methodMissing(owner: unknown, method: PropertyKey): TenonError {
  return new TenonError('E_METHOD_MISSING', `${nameOf(owner)} has no method ${String(method)}.`, {
    hint: 'Check the name in call() and in static injectMethods.',
  });
}
