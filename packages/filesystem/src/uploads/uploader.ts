import { createHash, randomUUID } from 'node:crypto';
import { TenonError, type Disk } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { resolveDiskPath } from '../disk-path.js';
import { cleanFilename } from './client-filename.js';
import { FORM_ALLOWANCE, MultipartFile } from './multipart-file.js';
import { fileTooLarge, notMultipart } from './upload-errors.js';
import { toBodySource, type UploadSource } from './upload-source.js';

export interface UploaderOptions {
  disk: Disk;
  /** In bytes. A file of exactly this size is accepted. */
  maxSize: number;
  /** A folder of the disk. By default its root. */
  directory?: string | undefined;
}

export interface Upload {
  /** On the disk. The name is generated, and owes nothing to the client. */
  readonly path: string;
  /** What the client called the file, for showing. */
  readonly filename: string;
  readonly size: number;
  /** SHA-256, in hexadecimal. */
  readonly checksum: string;
}

export interface Uploader {
  /** Streams one file of a multipart body to the disk. When it rejects, nothing was stored. */
  receive(source: UploadSource, options?: { field?: string }): Promise<Upload>;
}

const MULTIPART = /^multipart\/form-data[ \t]*(?:;|$)/i;

export function createUploader(options: UploaderOptions): Uploader {
  refuseUnknownOptions('createUploader', options, ['disk', 'maxSize', 'directory']);
  const { disk, maxSize, directory } = options;
  if (typeof disk?.putStream !== 'function') throw invalidOption('disk', 'a disk');
  if (!Number.isSafeInteger(maxSize) || maxSize < 1)
    throw invalidOption('maxSize', 'a number of bytes above 0');
  const folder = directory === undefined ? '' : resolveDiskPath('', directory);

  return {
    async receive(source, receiving = {}) {
      if (typeof receiving !== 'object') throw invalidOption('field', "given as { field: 'name' }");
      refuseUnknownOptions('receive', receiving, ['field']);
      const body = toBodySource(source);
      const contentType = body.header('content-type') ?? '';
      if (!MULTIPART.test(contentType)) throw notMultipart();
      if (Number(body.header('content-length')) > maxSize + FORM_ALLOWANCE) throw fileTooLarge(maxSize);

      const file = await MultipartFile.open(contentType, receiving.field ?? 'file', maxSize);
      const hash = createHash('sha256');
      async function* hashedChunks(): AsyncGenerator<Uint8Array> {
        for await (const chunk of file.chunksOf(body.stream())) {
          hash.update(chunk);
          yield chunk;
        }
      }
      // No extension: the client chooses it, and a web server would trust an .html or a .php.
      const path = resolveDiskPath(folder, randomUUID());
      await disk.putStream(path, hashedChunks());
      return {
        path,
        filename: cleanFilename(file.filename ?? ''),
        size: file.size,
        checksum: hash.digest('hex'),
      };
    },
  };
}

function invalidOption(name: string, expected: string): TenonError {
  return new TenonError('E_OPTION_INVALID', `The uploader's option "${name}" must be ${expected}.`, {
    hint: "For example: createUploader({ disk, maxSize: 10 * 1024 * 1024 }).receive(request, { field: 'file' }).",
  });
}
