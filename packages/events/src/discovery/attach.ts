import { pathToFileURL } from 'node:url';
import { EventDispatcher, Logger, optional, TenonError, type Application } from '@tenonjs/contracts';
import { isClass } from '@tenonjs/contracts/support';
import { Dispatcher } from '../dispatcher.js';
import { selectorsOf } from '../event-key.js';
import { callerOf, type ListenerClass } from '../listener.js';
import { Registry, targetsOf, type Registration } from '../registry.js';
import { readCache, REFRESH_CACHE } from './cache-file.js';
import { attachClass, discoverListeners, FOLDER } from './discovered.js';
import type { CachedListener } from './manifest.js';

/** With a cache that is fresh, a plain listener's module is imported at its first event. */
export async function attachListeners(app: Application): Promise<void> {
  const events = app.make(EventDispatcher);
  const cache = readCache(app);
  if (typeof cache === 'string') app.make(optional(Logger))?.warning(cache, { hint: REFRESH_CACHE });
  if (typeof cache !== 'object' || !(events instanceof Dispatcher)) {
    for (const found of await discoverListeners(app)) await attachClass(found, events, app);
    return;
  }
  for (const cached of cache.listeners) {
    if (cached.lazy) events.attach(cached.lazy.targets, lazyListener(app, cached, cached.lazy.priority));
    else await attachClass({ ...cached, module: cached.file, type: await load(app, cached) }, events, app);
  }
}

function lazyListener(app: Application, cached: CachedListener, priority: number): Registration {
  let loaded: Registration['call'] | undefined;
  const prepare = (type: ListenerClass): Registration['call'] => {
    const handle = callerOf({ type, method: 'handle' }, (dependency) => app.makeAsync(dependency));
    // The cache knows a class only by its name, which another class may share.
    const wanted = new Registry();
    wanted.add(targetsOf(selectorsOf(type.listensTo, 'listensTo')), registration);
    return (event, name, isNamed) =>
      wanted.reachedBy(isNamed ? name : (event as object)).length > 0 ? handle(event, name) : undefined;
  };
  const call: Registration['call'] = (...heard) =>
    loaded ? loaded(...heard) : load(app, cached).then((type) => (loaded ??= prepare(type))(...heard));
  const registration = { call, listener: call, label: cached.name, priority, isQueued: false };
  return registration;
}

async function load(app: Application, { file, export: exported }: CachedListener): Promise<ListenerClass> {
  let type: unknown;
  try {
    type = (await import(pathToFileURL(app.codePath(FOLDER, file)).href))[exported];
  } catch (cause) {
    throw new TenonError('E_MODULE_FAILED', `Cannot load ${FOLDER}/${file}: ${Object(cause).message}`, {
      hint: 'The cause holds the original error.',
      cause,
    });
  }
  if (isClass(type)) return type;
  throw new TenonError(
    'E_EVENT_CACHE_STALE',
    `${FOLDER}/${file} exports no class ${exported}, which the event cache names.`,
    {
      hint: 'Delete bootstrap/cache/events.json, and run event:cache.',
    },
  );
}
