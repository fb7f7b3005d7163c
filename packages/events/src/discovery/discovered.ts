import { TenonError, type Application, type EventDispatcher, type EventSubscriber } from '@tenonjs/contracts';
import { isClass } from '@tenonjs/contracts/support';
import type { ListenerClass } from '../listener.js';
import { declaresEvents } from '../subscriber.js';

export const FOLDER = 'app/listeners';

export interface Discovered {
  /** The path below the folder, without the extension. */
  readonly module: string;
  readonly export: string;
  readonly type: ListenerClass;
}

/** Every class that the folder exports, once, however often it is re-exported. */
export async function exportedClasses(app: Application): Promise<Discovered[]> {
  const found = new Map<unknown, Discovered>();
  for (const { name: module, exports } of await app.discover(FOLDER)) {
    for (const name of Object.keys(exports).sort()) {
      const type = exports[name];
      if (isClass(type) && !found.has(type)) found.set(type, { module, export: name, type });
    }
  }
  return [...found.values()];
}

export async function discoverListeners(app: Application): Promise<Discovered[]> {
  return (await exportedClasses(app)).filter(({ type }) => isAttachable(type));
}

/** By `in`, so that a `listensTo` which a circular import left undefined is an error and not a silence. */
export function isAttachable(type: ListenerClass): boolean {
  return 'listensTo' in type || isSubscriber(type);
}

function isSubscriber(type: ListenerClass): boolean {
  return declaresEvents(type) || typeof (type.prototype as Partial<EventSubscriber>).subscribe === 'function';
}

export async function attachClass(
  { module, type }: Discovered,
  events: EventDispatcher,
  app: Application,
): Promise<void> {
  try {
    if ('listensTo' in type) events.listen(type.listensTo as never, type as never);
    else events.subscribe((declaresEvents(type) ? type : await app.makeAsync(type as never)) as never);
  } catch (cause) {
    if (!(cause instanceof TenonError)) throw cause;
    const { code, message, hint } = cause;
    throw new TenonError(code, `${type.name} in ${FOLDER}/${module}: ${message}`, {
      cause,
      ...(hint && { hint }),
    });
  }
}
