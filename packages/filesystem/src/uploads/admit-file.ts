import { extensionOf } from '../mime-type.js';
import { examine, type FileContents } from './file-contents.js';
import { holdsCode, typeMismatch, typeRefused } from './upload-errors.js';
import type { UploadRules } from './uploader-options.js';

/** Text has no signature to go by, and these are harmless to a web server and a browser. */
const PLAIN_EXTENSIONS = ['txt', 'csv', 'tsv', 'json', 'md', 'log'];
/** A browser runs scripts in these, so no wildcard admits them. */
const ACTIVE_TYPE = /html|[/+]xml$|javascript/;

/** Checks a file by its name and first bytes, and gives its type and the extension to store it with. */
export async function admitFile(
  head: Buffer,
  { field, filename }: { field: string; filename: string },
  { extensions, mimeTypes, scan }: UploadRules,
): Promise<{ mimeType: string; extension: string | undefined }> {
  const named = extensionOf(filename);
  const contents = await examine(head, named);
  const extension = extensions && named ? named : safeExtension(contents, named, extensions);
  if (extensions && !extensions.includes(extension ?? '')) throw typeRefused(field, extensions);
  if (extensions && named && !contents.matchesName) throw typeMismatch(field);
  if (mimeTypes && !mimeTypes.some((pattern) => admits(pattern, contents.mimeType)))
    throw typeRefused(field, mimeTypes);
  if (scan && contents.hasCodeMarker) throw holdsCode(field);
  return { mimeType: contents.mimeType, extension };
}

/** Without an allow-list the client's own extension is not kept: a web server would trust an .html or a .php. */
function safeExtension(
  contents: FileContents,
  named: string,
  allowed: readonly string[] | undefined,
): string | undefined {
  if (contents.extension === 'jpg' && allowed?.includes('jpeg') && !allowed.includes('jpg')) return 'jpeg';
  if (contents.extension !== undefined)
    return ACTIVE_TYPE.test(contents.mimeType) ? undefined : contents.extension;
  if (!contents.isText) return undefined;
  return PLAIN_EXTENSIONS.includes(named) ? named : 'txt';
}

function admits(pattern: string, mimeType: string): boolean {
  if (!pattern.endsWith('/*')) return pattern === mimeType;
  return mimeType.startsWith(pattern.slice(0, -1)) && !ACTIVE_TYPE.test(mimeType);
}
