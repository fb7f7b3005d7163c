import { TenonError, type Disk, type Token } from '@tenonjs/contracts';
import { frameworkToken } from '@tenonjs/contracts/support';
import { UPLOAD_ID } from './upload-id.js';
import type { Upload } from './upload.js';

/** Remembers what was uploaded. Replace it to keep the records in a table. */
export interface UploadRecords {
  /** If it throws, the upload is undone. */
  save(upload: Upload): Promise<unknown>;
  find(id: string): Promise<Upload | undefined>;
  /** An absent record is no error. */
  delete(id: string): Promise<unknown>;
}

export const UploadRecords: Token<UploadRecords> = frameworkToken('UploadRecords');

const VERSION = 1;

/** Keeps each record as a private `<id>.json`. */
export function diskRecords(disk: Disk): UploadRecords {
  return {
    save: (upload) =>
      disk.put(`${upload.id}.json`, JSON.stringify({ version: VERSION, ...upload }), {
        visibility: 'private',
      }),
    async find(id) {
      if (!UPLOAD_ID.test(id)) return undefined;
      try {
        return parseRecord(id, await disk.get(`${id}.json`));
      } catch (error) {
        if (error instanceof TenonError && error.code === 'E_FILE_NOT_FOUND') return undefined;
        throw error;
      }
    },
    async delete(id) {
      if (UPLOAD_ID.test(id)) await disk.delete(`${id}.json`);
    },
  };
}

function parseRecord(id: string, text: string): Upload {
  try {
    const { version, ...upload } = JSON.parse(text) as Upload & { version: unknown };
    if (version !== VERSION) throw new RangeError(`Its version is ${String(version)}, not ${VERSION}.`);
    return { ...upload, uploadedAt: new Date(upload.uploadedAt) };
  } catch (cause) {
    throw new TenonError('E_UPLOAD_RECORD_UNREADABLE', `The record of the upload ${id} cannot be read.`, {
      hint: 'It is damaged, or a later release wrote it.',
      cause,
    });
  }
}
