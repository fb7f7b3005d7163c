import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { basename, extname, isAbsolute, join, sep } from 'node:path';
import { TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { FileOptions } from '../http-context.js';
import { HttpError } from '../http-error.js';
import type { RequestContext } from '../request/request-context.js';
import type { Settings } from '../settings.js';
import { fileReply, type FileSource } from './file-reply.js';
import type { Reply } from './reply.js';

const ABSENT_ON_DISK = ['E_FILE_NOT_FOUND', 'E_PATH_INVALID', 'E_PATH_OUTSIDE_DISK'];
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP'];

/** `ctx.file()`. */
export async function sendFile(ctx: RequestContext, path: string, options: FileOptions): Promise<Reply> {
  refuseUnknownOptions('ctx.file', options, ['root', 'disk', 'type', 'download']);
  const { download, type } = options;
  const file = await locate(path, options);
  if (!file) throw new HttpError(404, 'There is no such file.', { code: 'E_FILE_NOT_FOUND' });
  return fileReply(ctx, type ? { ...file, type } : file, {
    cacheControl: ctx.draft.has('cache-control') ? undefined : 'private, no-cache',
    filename: download === true ? basename(path) : download === false ? undefined : download,
  });
}

/** Undefined when the folder has nothing for the request's path. */
export async function sendStatic(
  ctx: RequestContext,
  folder: NonNullable<Settings['staticFiles']>,
): Promise<Reply | undefined> {
  const file = await findStatic(folder.root, ctx.path);
  return file && fileReply(ctx, file, folder);
}

export async function findStatic(root: string, path: string): Promise<FileSource | undefined> {
  const names = path === '/' ? [] : path.slice(1).split('/').map(decodeURIComponent);
  return (await below(root, names)) ?? below(root, [...names, 'index.html']);
}

async function locate(path: string, { root, disk }: FileOptions): Promise<FileSource | undefined> {
  if (disk && root === undefined) {
    try {
      const { size, lastModified, mimeType } = await disk.metadata(path);
      return {
        size,
        lastModified,
        type: mimeType,
        read: (start, end) => disk.readStream(path, { start, end }),
      };
    } catch (error) {
      if (error instanceof TenonError && ABSENT_ON_DISK.includes(error.code)) return undefined;
      throw error;
    }
  }
  if (root && !disk) return below(root, path.split('/'));
  if (!disk && isAbsolute(path) && !path.split(/[/\\]/).includes('..')) return localFile(path, path);
  throw new TenonError('E_OPTION_INVALID', 'ctx.file() needs an absolute path, a root or a disk.', {
    hint: 'For a path that a client can influence, write ctx.file(path, { root }) or ctx.file(path, { disk }).',
  });
}

/** Never a dotfile, and nothing outside the root, whether by `..` or by a link. */
async function below(root: string, names: readonly string[]): Promise<FileSource | undefined> {
  const isHidden = (name: string, index: number): boolean =>
    name.startsWith('.') && !(index === 0 && name === '.well-known');
  if (names.some((name, index) => name === '' || /[/\\\0]/.test(name) || isHidden(name, index)))
    return undefined;
  const path = join(root, ...names);
  const [base, real] = await Promise.all([
    realpath(root).catch(unlessAbsent),
    realpath(path).catch(unlessAbsent),
  ]);
  if (base === undefined || !real?.startsWith(join(base, sep))) return undefined;
  return localFile(real, path);
}

async function localFile(real: string, path: string): Promise<FileSource | undefined> {
  const stats = await stat(real).catch(unlessAbsent);
  if (!stats?.isFile()) return undefined;
  return {
    size: stats.size,
    lastModified: stats.mtime,
    type: extname(path),
    async *read(start, end) {
      yield* createReadStream(real, { start, end });
    },
  };
}

function unlessAbsent(error: NodeJS.ErrnoException): undefined {
  if (ABSENT.includes(error.code ?? '')) return undefined;
  throw error;
}
