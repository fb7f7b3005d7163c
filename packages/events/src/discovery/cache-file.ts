import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { TenonError, type Application } from '@tenonjs/contracts';
import { discoverListeners } from './discovered.js';
import { isSound, manifestOf, readSources, type Manifest, type Sources } from './manifest.js';

export const REFRESH_CACHE = 'Run event:cache to make it again, or event:clear to remove it.';

export function cacheFileOf(app: Application): string {
  return app.path('bootstrap/cache/events.json');
}

export async function buildManifest(app: Application): Promise<Manifest> {
  return manifestOf(await discoverListeners(app), readSources(app.codePath()));
}

export function writeCache(app: Application, manifest: Manifest): void {
  const file = cacheFileOf(app);
  const draft = `${file}.${crypto.randomUUID()}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(draft, `${JSON.stringify(manifest)}\n`);
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (cause) {
    throw new TenonError(
      'E_EVENT_CACHE_UNWRITABLE',
      `Cannot write ${file} (${(cause as NodeJS.ErrnoException).code}).`,
      {
        hint: 'Run event:cache while the release is built, as a user who may write to bootstrap/cache.',
        cause,
      },
    );
  }
}

/** The manifest, or a sentence on why it cannot be used, or nothing when there is no cache. */
export function readCache(app: Application): Manifest | string | undefined {
  const unusable = (reason: string): string => `The event cache ${reason}, so app/listeners is read instead.`;
  let manifest: Partial<Record<keyof Manifest, unknown>>;
  try {
    manifest = Object(JSON.parse(readFileSync(cacheFileOf(app), 'utf8').trim()));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    return unusable(code ? `cannot be read (${code})` : 'is damaged');
  }
  const { version, fingerprint, listeners } = manifest;
  if (typeof version !== 'number') return unusable('is damaged');
  if (version !== 1) return unusable(`has the unknown format version ${version}`);
  let sources: Sources;
  try {
    sources = readSources(app.codePath());
  } catch (error) {
    return unusable(`cannot be checked (${(error as Error).message})`);
  }
  if (fingerprint !== sources.fingerprint) return unusable('is stale');
  const isWhole = Array.isArray(listeners) && listeners.every((listener) => isSound(listener, sources));
  return isWhole ? (manifest as Manifest) : unusable('is damaged');
}
