import type { Env } from '@tenonjs/contracts';
import {
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Document,
  type Node,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { errorAt, type Place } from '../place.js';
import { namesCredential } from '../secrets.js';
import type { Warn } from '../warning.js';
import { substitute, type Substitution } from './substitute.js';

type Locate = (node: Node) => Place;

// The parser searches the document for each alias.
const MAX_ALIASES = 1000;

// The parser's own messages can quote a piece of a password, so they are never shown.
const REASONS: Readonly<Record<string, string>> = {
  BAD_DQ_ESCAPE: 'A backslash inside double quotes starts no known escape.',
  BAD_INDENT: 'The indentation does not line up, or a bracket is not closed.',
  BAD_SCALAR_START: 'A value starts with a character that YAML reserves.',
  BLOCK_AS_IMPLICIT_KEY: 'A value holds ": ", or the next line is indented too far.',
  MISSING_CHAR: 'A quote, bracket, colon, comma or space is missing.',
  MULTILINE_IMPLICIT_KEY: 'A key has no colon after it.',
  MULTIPLE_DOCS: 'A second document starts here.',
  RESOURCE_EXHAUSTION: 'The values nest too deeply.',
  TAB_AS_INDENT: 'The line is indented with a tab.',
  TAG_RESOLVE_FAILED: 'A value starts with "!" but is not of a known type.',
};

const NO_BREAK_SPACE = 'The line holds a no-break space, which YAML does not take for a space.';

function syntaxError(place: Place, reason: string): Error {
  const hint = 'Indent with spaces. Quote a value that holds punctuation, and a ${NAME} inside [ ] or { }.';
  return errorAt(place, 'E_CONFIG_SYNTAX', reason, hint);
}

/** Placeholders are filled after parsing, so that no variable can add to the document's structure. */
export function readYaml(file: string, text: string, env: Env, warn: Warn): unknown {
  const lineCounter = new LineCounter();
  const placeAt = (offset: number): Place => ({ file, line: lineCounter.linePos(offset).line });
  const locate: Locate = (node) => placeAt(node.range?.[0] ?? 0);
  // The parser's check for repeated keys takes quadratic time.
  const options = { lineCounter, merge: true, prettyErrors: false, uniqueKeys: false };
  const document = parseDocument(text, options);
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const place = placeAt(fault.pos[0]);
    const isPasted = text.split('\n')[(place.line ?? 1) - 1]?.includes('\u00a0');
    throw syntaxError(place, isPasted ? NO_BREAK_SPACE : (REASONS[fault.code] ?? 'This is not valid YAML.'));
  }

  const anchors = new Set<string | undefined>();
  const gapped = new Set<YAMLSeq>();
  let aliases = 0;
  visit(document, {
    Alias(_, node) {
      if (++aliases > MAX_ALIASES)
        throw syntaxError(locate(node), `The file has over ${MAX_ALIASES} aliases.`);
      if (!anchors.has(node.source))
        throw syntaxError(locate(node), 'A value starts with "*" but names no anchor.');
    },
    Seq: (_, node) => void anchors.add(node.anchor),
    Map(_, node) {
      anchors.add(node.anchor);
      checkKeys(node, locate);
    },
    Scalar(role, node, ancestors) {
      anchors.add(node.anchor);
      if (role === 'key') return;
      const parent = ancestors.at(-1);
      const key = isPair(parent) && isScalar(parent.key) ? String(parent.key.value) : '';
      node.value = readScalar(node, key, { env, warn, place: locate(node) });
      if (node.value === undefined && isSeq(parent) && !node.anchor) gapped.add(parent);
    },
  });
  for (const list of gapped) {
    list.items = list.items.filter((item) => !isScalar(item) || item.value !== undefined || item.anchor);
  }
  return toValue(document, file) ?? {};
}

function checkKeys(map: YAMLMap, locate: Locate): void {
  const seen = new Set<string>();
  for (const { key } of map.items) {
    if (!isScalar(key)) throw syntaxError(locate(map), 'A key is not plain text.');
    if (typeof key.value === 'symbol') continue;
    if (typeof key.value !== 'string') key.value = key.source ?? '';
    const name = key.value as string;
    if (/^\u00a0|\u00a0$/.test(name)) throw syntaxError(locate(key), NO_BREAK_SPACE);
    if (seen.has(name)) throw syntaxError(locate(key), `The key "${name}" appears twice.`);
    seen.add(name);
  }
}

function readScalar(node: Scalar, key: string, context: Omit<Substitution, 'infers'>): unknown {
  const { value, source = '' } = node;
  const isBare = node.type === 'PLAIN' && node.tag === undefined;
  if (isBare && source === '' && node.anchor) {
    throw syntaxError(context.place, 'A value starts with "&", which makes it an empty anchor.');
  }
  if (typeof value === 'number' && isBare) {
    const losesDigits =
      /^[+-]?0\d/.test(source) || (/^[+-]?\d+$/.test(source) && !Number.isSafeInteger(value));
    return losesDigits || namesCredential(key) ? source : value;
  }
  if (typeof value !== 'string' || !value.includes('${')) return value;
  if (!isBare) return substitute(value, { ...context, infers: [] });
  return substitute(value, {
    ...context,
    infers: namesCredential(key) ? ['boolean', 'null'] : ['boolean', 'null', 'number'],
  });
}

function toValue(document: Document, file: string): unknown {
  try {
    return document.toJS({ maxAliasCount: 100 });
  } catch {
    const hint = 'Use an anchor at most 100 times, and merge only mappings with <<.';
    throw errorAt({ file }, 'E_CONFIG_SYNTAX', 'Its aliases expand too far, or cannot be merged.', hint);
  }
}
