import { readdir } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { TenonError, type DiscoveredModule } from '@tenonjs/contracts';

const MODULE = /\.m?[jt]s$/;
const NOT_CODE = /\.(d|test|spec)\.m?[jt]s$|(^|\/)(\.|node_modules\/)/;

export async function discover(folder: string): Promise<DiscoveredModule[]> {
  const files = new Map<string, string>();
  // Sorted, so that compiled `.js` beside its `.ts` source is the one that is kept.
  for (const file of (await listFiles(folder)).sort()) {
    const name = file.replace(MODULE, '');
    if (MODULE.test(file) && !NOT_CODE.test(file) && !files.has(name)) files.set(name, join(folder, file));
  }
  const modules: DiscoveredModule[] = [];
  for (const [name, file] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    modules.push({ name, exports: await importModule(file) });
  }
  return modules;
}

export async function importModule(file: string): Promise<Record<string, unknown>> {
  try {
    return await import(pathToFileURL(file).href);
  } catch (cause) {
    if (cause instanceof TenonError) throw cause;
    const { code, message } = Object(cause) as NodeJS.ErrnoException;
    const hint =
      code === 'ERR_UNKNOWN_FILE_EXTENSION'
        ? 'This Node cannot run TypeScript. Build the application first, or run it under tsx.'
        : 'The cause holds the original error. Put APP_DEBUG=true before the command to print it.';
    throw new TenonError('E_MODULE_FAILED', `Cannot load ${file}: ${message ?? String(cause)}`, {
      hint,
      cause,
    });
  }
}

async function listFiles(folder: string): Promise<string[]> {
  try {
    return (await readdir(folder, { recursive: true })).map((file) => file.replaceAll(sep, '/'));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  }
}
