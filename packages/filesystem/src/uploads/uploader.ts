import type { Duration } from '@tenonjs/contracts';
import { checkOptions, invalidOption } from '../options.js';
import { decodeBase64, longestBase64 } from './base64-file.js';
import { storeFiles } from './store-files.js';
import type { DirectoryStatistics, Tally } from './upload-directory.js';
import { fileMissing, fileTooLarge } from './upload-errors.js';
import { base64BodyOf, isRequest, toBodySource, type UploadSource } from './upload-source.js';
import type { FormFields, Upload } from './upload.js';
import { readUploaderOptions, type UploaderOptions } from './uploader-options.js';

/** When a method that receives rejects, nothing was stored. */
export interface Uploader {
  /** Streams one file of a multipart body to the disk. `field` is `file` by default. */
  receive(
    source: UploadSource,
    options?: { field?: string | undefined },
  ): Promise<Upload & { readonly fields: FormFields }>;
  /** The same for up to `maxFiles` files, by default from any field. */
  receiveMany(
    source: UploadSource,
    options?: { field?: string | readonly string[] | undefined },
  ): Promise<{ files: Upload[]; fields: FormFields }>;
  /** Takes base64 or a data URL: as text, as a stream, or as the whole body of a request. */
  receiveBase64(
    source: string | AsyncIterable<string | Uint8Array> | UploadSource,
    options?: { filename?: string | undefined; field?: string | undefined },
  ): Promise<Upload>;
  /** Counts the files at any depth of the directory. */
  statistics(): Promise<DirectoryStatistics>;
  /** Deletes the directory's older files, whoever wrote them, with their records. Gives what it deleted. */
  cleanUp(olderThan: Duration): Promise<Tally>;
}

export function createUploader(options: UploaderOptions): Uploader {
  const rules = readUploaderOptions(options);
  const { maxSize } = rules;

  async function receiveForm(
    source: UploadSource,
    fields: readonly string[] | undefined,
    maxFiles: number,
  ): Promise<{ files: Upload[]; fields: FormFields }> {
    const { MultipartForm } = await import('./multipart-form.js');
    const form = await MultipartForm.open(toBodySource(source), { fields, maxSize, maxFiles });
    return { files: await storeFiles(form.files(), rules), fields: form.fields };
  }

  return {
    async receive(source, receiving = {}) {
      checkOptions('receive', receiving, ['field']);
      const { files, fields } = await receiveForm(source, [readField(receiving.field ?? 'file')], 1);
      return { ...(files[0] as Upload), fields };
    },

    async receiveMany(source, receiving = {}) {
      checkOptions('receiveMany', receiving, ['field']);
      const { field } = receiving;
      return receiveForm(
        source,
        field === undefined ? undefined : [field].flat().map(readField),
        rules.maxFiles,
      );
    },

    async receiveBase64(source, receiving = {}) {
      checkOptions('receiveBase64', receiving, ['filename', 'field']);
      const field = readField(receiving.field ?? 'file');
      // Both usually come straight from a client's JSON, where they may be of any type.
      const filename = typeof receiving.filename === 'string' ? receiving.filename : undefined;
      let text: Iterable<string> | AsyncIterable<string | Uint8Array>;
      if (typeof source === 'string') text = [source];
      else if (isRequest(source)) {
        const body = toBodySource(source);
        if (Number(body.header('content-length')) > longestBase64(maxSize)) throw fileTooLarge(maxSize);
        text = base64BodyOf(body);
      } else if (typeof source?.[Symbol.asyncIterator] === 'function') text = source;
      else throw fileMissing(field);
      const [upload] = await storeFiles(
        [{ field, filename, chunks: decodeBase64(text, field, maxSize) }],
        rules,
      );
      return upload as Upload;
    },

    statistics: async () => (await import('./upload-directory.js')).directoryStatistics(rules),
    cleanUp: async (olderThan) => (await import('./upload-directory.js')).cleanUpDirectory(rules, olderThan),
  };
}

function readField(field: unknown): string {
  if (typeof field === 'string' && field !== '') return field;
  throw invalidOption('field', "the name of a form's field");
}
