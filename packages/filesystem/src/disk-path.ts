import { TenonError } from '@tenonjs/contracts';

// The tightest limits among file systems and object stores, so that a path which works on one works on all.
const LONGEST_PATH_BYTES = 1024;
const LONGEST_NAME_BYTES = 255;

const ABSOLUTE = /^(?:[/\\]|[a-z]:[/\\])/i;
// A lone surrogate would be stored as U+FFFD, so two different paths would name one file.
const UNSTORABLE = /[\p{Cc}\p{Cs}]/u;

/** The name of a file that the local driver is still writing. */
export const TEMPORARY_NAME: RegExp = /^\.tenon-.*\.tmp$/;

/** Gives `path` below `folder` as a driver wants it. `folder` is empty, or an earlier result. */
export function resolveDiskPath(folder: string, path: string): string {
  if (typeof path !== 'string') throw invalid(String(path), 'it is not text');
  if (UNSTORABLE.test(path)) throw invalid(path, 'it holds a control character or broken Unicode');
  const names = path.split(/[/\\]/).filter((name) => name !== '' && name !== '.');
  // Twice, since `./C:/a` shows its drive only once it is tidied.
  if (ABSOLUTE.test(path) || ABSOLUTE.test(names.join('/')) || names.includes('..')) {
    throw new TenonError('E_PATH_OUTSIDE_DISK', `The path ${quote(path)} could leave the disk.`, {
      hint: 'Give a path relative to the disk, with no leading slash and no "..".',
    });
  }
  if (names.length === 0) throw invalid(path, 'it is empty');
  if (names.some((name) => Buffer.byteLength(name) > LONGEST_NAME_BYTES)) {
    throw invalid(path, `a name in it is longer than ${LONGEST_NAME_BYTES} bytes`);
  }
  if (names.some((name) => TEMPORARY_NAME.test(name))) throw invalid(path, '.tenon-*.tmp is reserved');
  const resolved = folder === '' ? names.join('/') : `${folder}/${names.join('/')}`;
  if (Buffer.byteLength(resolved) > LONGEST_PATH_BYTES) {
    throw invalid(resolved, `it is longer than ${LONGEST_PATH_BYTES} bytes`);
  }
  return resolved;
}

/** Like `resolveDiskPath`, where no path, `''` and `'.'` mean `folder` itself. */
export function resolveFolder(folder: string, path: string | undefined): string {
  return path === undefined || ['', '.', './'].includes(path) ? folder : resolveDiskPath(folder, path);
}

/** False for a name that another program stored, and that a disk would refuse or read as another. */
export function isDiskPath(path: string): boolean {
  try {
    return resolveDiskPath('', path) === path;
  } catch {
    return false;
  }
}

/** What the paths below a folder start with. */
export function prefixOf(folder: string): string {
  return folder === '' ? '' : `${folder}/`;
}

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** A path may come from a user, so in a message it is escaped and kept short. */
export function quote(path: string): string {
  return JSON.stringify(path.length > 200 ? `${path.slice(0, 200)}…` : path);
}

function invalid(path: string, reason: string): TenonError {
  return new TenonError('E_PATH_INVALID', `${quote(path)} is not a valid path: ${reason}.`, {
    hint: 'Give a relative path such as "reports/2024.csv".',
  });
}
