import { fileTypeFromBuffer, supportedExtensions } from 'file-type';
import { extension as usualExtension, lookup } from 'mime-types';
import { UNKNOWN_TYPE } from '../mime-type.js';

/** What the first bytes of a file turn out to be. */
export interface FileContents {
  readonly mimeType: string;
  /** The usual one for a format with a signature. */
  readonly extension: string | undefined;
  readonly isText: boolean;
  /** Whether a file with these contents may truly have the extension that it came with. */
  readonly matchesName: boolean;
  readonly hasCodeMarker: boolean;
}

// oxlint-disable-next-line no-control-regex -- These are what tells binary data from text.
const BINARY = /[\0-\x08\x0e-\x19\x1c-\x1f]/;
/** Other signatures are so short that text has them by chance: a CSV that starts with "BMW" is no bitmap. */
const TEXT_WITH_SIGNATURE = ['pdf', 'rtf', 'ps', 'eps', 'ics', 'vcf', 'vtt'];
const TEXT_TYPE =
  /^(?:text|message)\/|[/+](?:json5?|xml|yaml|toml)$|\/(?:x-)?(?:sql|sh|tex|subrip|javascript)$/;
const HTML = /^\s*<(?:!doctype html|html|head|body|script|iframe)[\s>]/i;
const SVG = /<svg[\s>]/i;

/** A signature names the container, which the formats in one row share. */
const FAMILIES = [
  ['cfb', 'doc', 'dot', 'xls', 'xlt', 'ppt', 'pps', 'msg', 'msi', 'vsd', 'pub'],
  ['zip', 'docx', 'xlsx', 'pptx', 'odt', 'ods', 'odp', 'epub', 'pages', 'numbers', 'kmz'],
  ['mp4', 'm4a', 'm4v', 'm4b', 'mov', '3gp'],
  ['ogg', 'oga', 'ogv', 'ogx', 'opus'],
  ['mkv', 'webm', 'weba', 'mka'],
  ['asf', 'wma', 'wmv'],
  ['jpg', 'jpeg', 'jpe', 'jfif'],
  ['png', 'apng'],
  ['tif', 'tiff'],
  ['heic', 'heif'],
  ['gz', 'tgz', 'tar.gz'],
];

// Compressed data holds any three bytes by chance, so the short markers count only in text.
const MARKERS = /<\?php|<script/i;
const TEXT_MARKERS = /<\?=|<%[@=]|^#! ?\//;
const MARKUP_MARKERS = /[\s"'/]on[a-z]{3,30}\s{0,20}=|javascript:/i;

export async function examine(head: Buffer, namedExtension: string): Promise<FileContents> {
  const text = asText(head);
  const found = await fileTypeFromBuffer(head).catch(() => undefined);
  const signed = text === undefined || TEXT_WITH_SIGNATURE.includes(found?.ext ?? '') ? found : undefined;
  const namedType = lookup(namedExtension) || UNKNOWN_TYPE;
  const isNamedText = TEXT_TYPE.test(namedType);
  const family = FAMILIES.find((extensions) => extensions.includes(namedExtension)) ?? [namedExtension];
  // Without the zeros, a marker in UTF-16 or UTF-32 reads like any other.
  const hasMarker = MARKERS.test(head.toString('latin1').replaceAll('\0', ''));

  if (signed) {
    const isSameFormat = family.includes(signed.ext) || signed.mime === namedType;
    const isContainer = isSameFormat && ['cfb', 'zip'].includes(signed.ext) && namedType !== UNKNOWN_TYPE;
    return {
      mimeType: isContainer ? namedType : (signed.mime.split(';')[0] as string),
      extension: isContainer ? namedExtension : signed.ext,
      isText: text !== undefined,
      // Nothing is known of a name such as .dat or .bin, so nothing contradicts it.
      matchesName:
        isSameFormat ||
        (isNamedText ? text !== undefined : namedType === UNKNOWN_TYPE && !needsSignature(family, namedType)),
      hasCodeMarker: hasMarker,
    };
  }
  if (text === undefined) {
    const matchesName = !isNamedText && !needsSignature(family, namedType);
    return {
      mimeType: UNKNOWN_TYPE,
      extension: undefined,
      isText: false,
      matchesName,
      hasCodeMarker: hasMarker,
    };
  }
  const isMarkup = text.trimStart().startsWith('<');
  const markupType = HTML.test(text) ? 'text/html' : isMarkup && SVG.test(text) ? 'image/svg+xml' : undefined;
  const isNamedSvg = namedType === 'image/svg+xml';
  return {
    mimeType: markupType ?? (isNamedText && !isNamedSvg ? namedType : 'text/plain'),
    extension: undefined,
    isText: true,
    matchesName: isNamedSvg ? markupType === namedType : isNamedText || !needsSignature(family, namedType),
    hasCodeMarker: hasMarker || TEXT_MARKERS.test(text) || (isMarkup && MARKUP_MARKERS.test(text)),
  };
}

function needsSignature(family: readonly string[], mimeType: string): boolean {
  // The library has a signature for .dat, but any program's data goes by that name.
  if (family.includes('dat')) return false;
  return [...family, usualExtension(mimeType) || ''].some((extension) => supportedExtensions.has(extension));
}

/** Undefined for binary data. Only ASCII matters here, so any code page will do. */
function asText(head: Buffer): string | undefined {
  const [a, b, c, d] = head;
  const isLittle = (a === 0xff && b === 0xfe) || (b === 0 && d === 0);
  const isBig = (a === 0xfe && b === 0xff) || (a === 0 && c === 0);
  const text = new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8').decode(head);
  return BINARY.test(text) ? undefined : text;
}
