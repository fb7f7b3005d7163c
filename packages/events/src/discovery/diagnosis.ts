import { isDeepStrictEqual } from 'node:util';
import { EventDispatcher, type Application, type Diagnosis } from '@tenonjs/contracts';
import { buildManifest, readCache, REFRESH_CACHE } from './cache-file.js';
import { exportedClasses, FOLDER, isAttachable } from './discovered.js';

export async function diagnoseListeners(app: Application): Promise<Diagnosis[]> {
  const classes = await exportedClasses(app);
  const count = classes.filter(({ type }) => isAttachable(type)).length;
  const message = `Found ${count} ${count === 1 ? 'class' : 'classes'} in ${FOLDER}.`;
  const findings: Diagnosis[] = [{ level: 'ok', subject: 'Listeners', message }];

  const attached = app.make(EventDispatcher).listListeners();
  // `validate` also checks every binding, and those problems are not the listeners'.
  const general = new Set(app.validate().map((problem) => problem.message));
  for (const { type } of classes) {
    const subject = `Listener ${type.name}`;
    const heard = attached.filter(({ listener }) => listener === type.name).map(({ event }) => event);
    const handles = typeof (type.prototype as { handle?: unknown }).handle === 'function';
    if (handles && heard.length === 0 && !isAttachable(type)) {
      findings.push({
        level: 'warning',
        subject,
        message: 'It listens to nothing.',
        hint: 'Give it static listensTo = SomeEvent.',
      });
    }
    const twice = heard.find((event, index) => heard.indexOf(event) < index);
    if (twice !== undefined && isAttachable(type)) {
      const hint = 'It is discovered, so a provider need not attach it.';
      findings.push({ level: 'warning', subject, message: `It runs twice for ${twice}.`, hint });
    }
    if (!isAttachable(type) && heard.length === 0) continue;
    for (const { message, hint } of app.validate([type])) {
      if (!general.has(message)) findings.push({ level: 'error', subject, message, hint });
    }
  }
  return [...findings, ...(await diagnoseCache(app))];
}

async function diagnoseCache(app: Application): Promise<Diagnosis[]> {
  const subject = 'Event cache';
  const cache = readCache(app);
  if (cache === undefined) return [];
  if (typeof cache === 'string') return [{ level: 'warning', subject, message: cache, hint: REFRESH_CACHE }];
  // Through JSON, so that both sides are plain data of one realm.
  const [stored, actual] = [cache, await buildManifest(app)].map(({ listeners }) =>
    JSON.parse(JSON.stringify(listeners)),
  );
  if (isDeepStrictEqual(stored, actual)) return [{ level: 'ok', subject, message: 'It is fresh.' }];
  const message =
    'It is stale and in use: a listener takes its events from something outside app, which has changed.';
  return [{ level: 'error', subject, message, hint: REFRESH_CACHE }];
}
