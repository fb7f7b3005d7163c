import { createHash } from 'node:crypto';
import { prefixOf } from '../disk-path.js';
import { cleanFilename } from './client-filename.js';
import { scannerRefused } from './upload-errors.js';
import { uploadId } from './upload-id.js';
import type { IncomingFile, Upload } from './upload.js';
import type { UploadRules } from './uploader-options.js';

const HEAD_SIZE = 64 * 1024;

/** Stores and records all of the files, or none. */
export async function storeFiles(
  files: Iterable<IncomingFile> | AsyncIterable<IncomingFile>,
  rules: UploadRules,
): Promise<Upload[]> {
  const { disk, scanner, records } = rules;
  const uploads: Upload[] = [];
  const undo: (() => Promise<unknown>)[] = [];
  const firstPath = (path: string): string => (scanner ? `${path}.unscanned` : path);
  try {
    for await (const file of files) {
      const upload = await storeFile(file, rules, firstPath);
      undo.push(() => disk.delete(firstPath(upload.path)));
      uploads.push(upload);
    }
    if (scanner) {
      for (const upload of uploads) {
        const verdict: unknown = await scanner(disk.readStream(firstPath(upload.path)), upload);
        if (verdict !== true) throw scannerRefused(upload.field);
      }
      for (const { path } of uploads) {
        undo.push(() => disk.delete(path));
        await disk.move(firstPath(path), path);
      }
    }
    for (const upload of records ? uploads : []) {
      undo.push(async () => records?.delete(upload.id));
      await records?.save(upload);
    }
    return uploads;
  } catch (error) {
    // The first error is the one that explains the failure.
    for (const step of undo.reverse()) await step().catch(() => {});
    throw error;
  }
}

/** Nothing is written before the first 64 KiB have passed the checks. */
async function storeFile(
  file: IncomingFile,
  rules: UploadRules,
  firstPath: (path: string) => string,
): Promise<Upload> {
  const chunks = file.chunks[Symbol.asyncIterator]();
  try {
    const start = await readStart(chunks);
    const { admitFile } = await import('./admit-file.js');
    const names = { field: file.field, filename: cleanFilename(file.filename ?? '') };
    const { mimeType, extension } = await admitFile(start.subarray(0, HEAD_SIZE), names, rules);
    const uploadedAt = new Date();
    const id = uploadId(uploadedAt);
    const path = prefixOf(rules.directory) + (extension ? `${id}.${extension}` : id);

    const hash = createHash('sha256');
    let size = 0;
    async function* measured(): AsyncGenerator<Uint8Array> {
      for (let step: IteratorResult<Uint8Array> = { value: start }; !step.done; step = await chunks.next()) {
        hash.update(step.value);
        size += step.value.length;
        yield step.value;
      }
    }
    await rules.disk.putStream(firstPath(path), measured(), { visibility: rules.visibility });
    return { id, path, ...names, mimeType, size, checksum: hash.digest('hex'), uploadedAt };
  } finally {
    // Not awaited, since a read may be waiting for the client.
    chunks.return?.().catch(() => {});
  }
}

async function readStart(chunks: AsyncIterator<Uint8Array>): Promise<Buffer> {
  const start: Uint8Array[] = [];
  for (let size = 0; size < HEAD_SIZE;) {
    const step = await chunks.next();
    if (step.done) break;
    start.push(step.value);
    size += step.value.length;
  }
  return Buffer.concat(start);
}
