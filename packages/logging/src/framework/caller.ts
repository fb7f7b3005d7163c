import { isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+?):(\d+):\d+\)?$/;
/** The folder that holds Tenon's packages, which is outside `node_modules` when they are linked. */
const PACKAGES = fileURLToPath(new URL('../../..', import.meta.url));

function isApplication(file: string): boolean {
  if (!isAbsolute(file) || file.includes(`${sep}node_modules${sep}`)) return false;
  const [, folder] = file.startsWith(PACKAGES) ? file.slice(PACKAGES.length).split(sep) : [];
  return folder !== 'src' && folder !== 'dist';
}

/**
 * The application's line that is waiting for the current query. V8 follows the chain of awaits, so
 * nothing has to be recorded when a query starts.
 */
export function findCaller(root: string): string | undefined {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 60;
  const { stack = '' } = new Error('caller');
  Error.stackTraceLimit = limit;
  for (const frame of stack.split('\n')) {
    const [, place = '', line] = FRAME.exec(frame) ?? [];
    const file = place.startsWith('file:') ? fileURLToPath(place) : place;
    if (!isApplication(file)) continue;
    const below = relative(root, file);
    return `${below.startsWith('..') ? file : below}:${line}`;
  }
  return undefined;
}
