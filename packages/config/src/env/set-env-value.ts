import { TenonError } from '@tenonjs/contracts';
import { encode, type DecodedText } from '../files/encoding.js';
import { readText } from '../files/read-text.js';
import { writeAtomically } from '../files/write-atomically.js';
import { Expansion } from './expand.js';
import { parseEnv, type EnvEntry } from './parse.js';
import { refuseBadVariable } from './refuse-bad-variable.js';

const NEW_FILE: DecodedText = { text: '', encoding: 'utf-8', hasMark: false };

function ignore(): void {}

/** Writes one variable, and keeps the rest of the file, its encoding and its line ends. Creates a missing file. */
export function setEnvValue(file: string, name: string, value: string): void {
  refuseBadVariable(name, value);
  const content = readText(file, ignore) ?? NEW_FILE;
  const entry = parseEnv(content.text, file, ignore).findLast((found) => found.name === name);
  const spelling = spellingsOf(value).find((candidate) => readsBack(candidate, value));
  const bytes =
    spelling !== undefined && encode({ ...content, text: place(content.text, name, spelling, entry) });
  if (!bytes) {
    throw new TenonError('E_ENV_VALUE_UNWRITABLE', `The value of ${name} cannot be written to ${file}.`, {
      hint:
        spelling === undefined
          ? 'No kind of quotes can hold it. Encode it, for example as base64.'
          : `The file is in ${content.encoding}, which lacks one of its characters. Save the file as UTF-8.`,
    });
  }
  writeAtomically(file, bytes);
}

function place(text: string, name: string, spelling: string, entry: EnvEntry | undefined): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const value = spelling.replaceAll('\n', lineEnd);
  if (entry) {
    const rest = text.slice(entry.end);
    const gapBefore = text[entry.start - 1] === ':' ? ' ' : '';
    return `${text.slice(0, entry.start)}${gapBefore}${value}${rest.startsWith('#') ? ' ' : ''}${rest}`;
  }
  const separator = text === '' || /[\r\n]$/.test(text) ? '' : lineEnd;
  return `${text}${separator}${name}=${value}${lineEnd}`;
}

/** From the plainest. A backslash before a closing quote could pair with a quote on a later line. */
function spellingsOf(value: string): string[] {
  const escaped = value.replaceAll('${', () => '\\${');
  const oneLine = escaped.replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  if (/^[\w+/=:.,@%-]*$/.test(value)) return [value];
  const quoted = [
    ...(value.includes("'") ? [] : [`'${value}'`]),
    ...(value.includes('"') ? [] : [`"${oneLine}"`]),
    ...(value.includes('`') ? [] : [`\`${escaped}\``]),
  ];
  return value.endsWith('\\') ? [escaped] : [...quoted, escaped];
}

function readsBack(spelling: string, value: string): boolean {
  if (spelling.includes('\0')) return false;
  try {
    const entries = parseEnv(`NAME=${spelling}`, '', ignore);
    if (value.endsWith('\\') && entries[0]?.quote) return false;
    return entries.length === 1 && new Expansion(entries, new Map(), ignore).get('NAME') === value;
  } catch {
    return false;
  }
}
