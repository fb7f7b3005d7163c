import type { WebFile } from '../values.js';
import { readBytes } from './read-bytes.js';

/** Media types by extension. A file may have several, when its content cannot tell them apart. */
export type Formats = Readonly<Record<string, string>>;

const PLAIN = {
  txt: 'text/plain',
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
  md: 'text/markdown',
  yaml: 'application/yaml',
};
const JSON_TEXT = { ...PLAIN, json: 'application/json' };
const HTML = { html: 'text/html' };
const SVG = { svg: 'image/svg+xml' };
const XML = { xml: 'application/xml', xsl: 'text/xml' };
const OLD_OFFICE = {
  cfb: 'application/x-cfb',
  doc: 'application/msword',
  xls: 'application/vnd.ms-excel',
  ppt: 'application/vnd.ms-powerpoint',
};
const SPELLINGS = new Map(
  Object.entries({ jpeg: 'jpg', tiff: 'tif', htm: 'html', yml: 'yaml', mpeg: 'mpg', midi: 'mid' }),
);
/** Text that starts like any other signature does so by chance, as a list of cars does with "BMW". */
const SIGNED_TEXT = /^(?:%PDF-|%!PS|\{\\rtf|BEGIN:V|WEBVTT)/;
// oxlint-disable-next-line no-control-regex -- Text holds none of these.
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/;

export function usualSpelling(extension: string): string {
  return SPELLINGS.get(extension) ?? extension;
}

export async function canRecognise(extension: string): Promise<boolean> {
  if ([JSON_TEXT, HTML, SVG, XML, OLD_OFFICE].some((formats) => Object.hasOwn(formats, extension)))
    return true;
  return (await import('file-type')).supportedExtensions.has(extension);
}

export async function isSvg(file: WebFile): Promise<boolean> {
  return textFormatsOf(await headOf(file)) === SVG;
}

/** Goes by the content alone: the name and the type are whatever the client says. */
export async function formatsOf(file: WebFile): Promise<Formats> {
  const asText = textFormatsOf(await headOf(file));
  if (asText) return asText;
  const { fileTypeFromBlob } = await import('file-type');
  // It throws for some damaged files, which have no format.
  const found = await fileTypeFromBlob(file as never).catch(() => undefined);
  if (!found) return {};
  if (found.ext === 'cfb') return OLD_OFFICE;
  return { [found.ext]: found.mime.replace(/;.*/, ''), ...(found.ext === 'apng' && { png: 'image/png' }) };
}

/** UTF-16 is cut down to its ASCII, which is all that tells formats apart. */
async function headOf(file: WebFile): Promise<string> {
  const bytes = await readBytes(file, 0, 4096);
  const body = bytes.replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '');
  const isLittle = bytes.startsWith('\xff\xfe') || (bytes[1] === '\0' && bytes[3] === '\0');
  const isBig = bytes.startsWith('\xfe\xff') || (bytes[0] === '\0' && bytes[2] === '\0');
  if (!isLittle && !isBig) return body;
  return body.replace(/[^]{2}/g, (pair) =>
    pair[isLittle ? 1 : 0] === '\0' ? pair.charAt(isLittle ? 0 : 1) : '?',
  );
}

function textFormatsOf(head: string): Formats | undefined {
  if (CONTROL.test(head) || SIGNED_TEXT.test(head)) return undefined;
  const start = head.replace(
    /^(?:\s|<\?xml[^>]*>|<!--[^]*?-->|<!doctype (?!html)[^>[]*(?:\[[^\]]*\])?>)*/i,
    '',
  );
  if (head === '' || /^(?:#!|<\?php|<%)/i.test(start)) return {};
  if (/^<svg[\s>]/i.test(start)) return SVG;
  if (/^<(?:!doctype html|html|head|body|script|iframe|div|img|a|p)[\s>/]/i.test(start)) return HTML;
  if (head.startsWith('<?xml') || /^<[a-z]/i.test(start)) return XML;
  return /^[[{]/.test(start) ? JSON_TEXT : PLAIN;
}
