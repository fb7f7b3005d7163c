import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { TenonError } from '@tenonjs/contracts';
import { errorCode } from './read-text.js';

export function unwritable(file: string, cause: unknown): TenonError {
  return new TenonError('E_FILE_UNWRITABLE', `Cannot write ${file} (${errorCode(cause)}).`, {
    hint: 'Check that this user may write to its folder, and that the disk has room.',
    cause,
  });
}

/**
 * A reader sees the old content or the new, never a part. A link is followed. A new file is for
 * its owner alone, and one that exists keeps its mode unless `mode` is given.
 */
export function writeAtomically(file: string, content: string | Buffer, mode?: number): void {
  const target = existsSync(file) ? realpathSync(file) : file;
  const temporary = join(dirname(target), `.${basename(target)}.${crypto.randomUUID()}.tmp`);
  try {
    mkdirSync(dirname(target), { recursive: true });
    const before = statSync(target, { throwIfNoEntry: false });
    writeFileSync(temporary, content, { mode: 0o600, flag: 'wx', flush: true });
    chmodSync(temporary, mode ?? before?.mode ?? 0o600);
    // Otherwise one run under sudo would lock the application out of its own file.
    if (before && process.getuid?.() === 0) chownSync(temporary, before.uid, before.gid);
    renameSync(temporary, target);
  } catch (cause) {
    if (existsSync(temporary)) rmSync(temporary);
    throw unwritable(file, cause);
  }
}
