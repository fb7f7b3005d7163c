import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { TenonError, type Disk, type MailAttachment } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidMail } from '../errors.js';
import { headerText, headerToken } from './headers.js';
import type { LoadedAttachment } from './transport.js';

type Source = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

const DETAILS = ['filename', 'contentType', 'cid'];
const CONTENT_TYPE = /^[\w.+-]+\/[\w.+-]+(; ?[\w-]+=[\w.+-]+)*$/;

/** Reads them before anything is sent, so that a missing file never gives half a mail. */
export async function loadAttachments(
  attachments: readonly MailAttachment[],
  maxBytes: number,
  defaultDisk: () => Disk | undefined,
): Promise<LoadedAttachment[]> {
  if (!Array.isArray(attachments))
    throw invalidMail("The mail's attachments are not a list.", 'Give an array.');
  const loaded: LoadedAttachment[] = [];
  let bytes = 0;
  for (const attachment of attachments as readonly MailAttachment[]) {
    const [source, path] = sourceOf(attachment, defaultDisk);
    const filename = headerText("attachment's filename", attachment.filename ?? (path && basename(path)));
    const contentType = headerToken("attachment's contentType", attachment.contentType, CONTENT_TYPE);
    const cid = headerToken("attachment's cid", attachment.cid, /^[\w.@-]+$/);
    const chunks: Uint8Array[] = [];
    for await (const chunk of source) {
      bytes += chunk.byteLength;
      if (bytes > maxBytes) {
        throw new TenonError(
          'E_MAIL_TOO_LARGE',
          `With ${filename}, the attachments take over ${maxBytes} bytes.`,
          {
            hint: 'Send a link instead, or raise maxAttachmentBytes.',
          },
        );
      }
      chunks.push(chunk);
    }
    loaded.push({ filename, contentType, cid, content: Buffer.concat(chunks) });
  }
  return loaded;
}

function sourceOf(attachment: MailAttachment, defaultDisk: () => Disk | undefined): [Source, string?] {
  const { content, path, storagePath, disk } = Object(attachment) as Record<string, unknown>;
  if (typeof content === 'string' || ArrayBuffer.isView(content)) {
    refuseUnknownOptions('An attachment with content', attachment, ['content', ...DETAILS]);
    return [[typeof content === 'string' ? Buffer.from(content) : (content as Uint8Array)]];
  }
  if (typeof path === 'string') {
    refuseUnknownOptions('An attachment with a path', attachment, ['path', ...DETAILS]);
    return [readFile(path), path];
  }
  if (typeof storagePath !== 'string')
    throw invalidMail('An attachment has no content, path or storagePath.', 'Give one of them.');
  refuseUnknownOptions('An attachment with a storagePath', attachment, ['storagePath', 'disk', ...DETAILS]);
  const from = (disk ?? defaultDisk()) as Disk | undefined;
  if (typeof from?.readStream === 'function') return [from.readStream(storagePath), storagePath];
  throw invalidMail(
    `The attachment ${storagePath} has no disk.`,
    "Give the disk itself, as in Storage.disk('s3').",
  );
}

async function* readFile(path: string): AsyncIterable<Uint8Array> {
  try {
    // A pipe or a device might never end.
    if (!(await stat(path)).isFile()) throw new Error('it is not a file');
    yield* createReadStream(path);
  } catch (cause) {
    throw new TenonError('E_ATTACHMENT_UNREADABLE', `Cannot attach ${path}: ${Object(cause).message}`, {
      hint: 'Give the path of a file on the machine that sends the mail. A URL is never fetched.',
      cause,
    });
  }
}
