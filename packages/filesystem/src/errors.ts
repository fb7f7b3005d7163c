import { TenonError } from '@tenonjs/contracts';
import { quote } from './disk-path.js';

const DENIED = ['E_DISK_ACCESS_DENIED', "Check the owner and permissions of the disk's folders."] as const;
const FULL = ['E_DISK_FULL', 'Free some space, or raise the quota.'] as const;
const CONFLICT = ['E_PATH_CONFLICT', 'A file and a folder cannot have the same path.'] as const;
const OTHER = ['E_DISK_UNAVAILABLE', "The cause holds the driver's own error."] as const;

const REASONS = new Map<unknown, readonly [code: string, hint: string]>([
  ['EACCES', DENIED],
  ['EPERM', DENIED],
  ['EROFS', DENIED],
  ['ENOSPC', FULL],
  ['EDQUOT', FULL],
  ['EISDIR', CONFLICT],
  ['ENOTDIR', CONFLICT],
  ['EEXIST', CONFLICT],
]);

export function driverFailure(action: string, path: string, cause: unknown): TenonError {
  if (cause instanceof TenonError) return cause;
  const { code: systemCode, message = String(cause) } = Object(cause) as Partial<NodeJS.ErrnoException>;
  const [code, hint] = REASONS.get(systemCode) ?? OTHER;
  return new TenonError(code, `Cannot ${action} ${quote(path)}: ${message}`, { hint, cause });
}

export function fileNotFound(path: string): TenonError {
  return new TenonError('E_FILE_NOT_FOUND', `There is no file ${quote(path)}.`, {
    hint: 'Ask exists() first when the file may be absent.',
  });
}

export function invalidContents(path: string): TenonError {
  return new TenonError(
    'E_CONTENTS_INVALID',
    `The contents for ${quote(String(path))} are not text or bytes.`,
    {
      hint: 'put() takes a string or a Uint8Array, and putStream() an async iterable of those.',
    },
  );
}

export function unsupported(message: string, hint: string, cause?: unknown): TenonError {
  return new TenonError('E_DISK_UNSUPPORTED', message, cause === undefined ? { hint } : { hint, cause });
}
