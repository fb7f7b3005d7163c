import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Refusal } from './refusal.js';
import { writeApplication } from './write-application.js';

const USAGE = 'tenon new <folder> [--packs <folder>]';
const HELP = `Usage: ${USAGE}

Creates an application in a new or empty folder.

  --packs <folder>  Holds Tenon's tarballs. By default, where this command came from

The other commands run inside an application, after "npm install".
`;

/** `tenon new`, given the words after `new`. Gives the exit code. */
export function runNew(argv: readonly string[]): number {
  try {
    const { folder, packs } = parse(argv);
    if (folder === undefined) process.stdout.write(HELP);
    else {
      writeApplication(folder, packs);
      process.stdout.write(nextSteps(folder));
    }
    return 0;
  } catch (error) {
    const { code, message, hint } = asRefusal(error);
    process.stderr.write(`${code}: ${printable(message)}\nHint: ${hint}\n`);
    return /^E_(ARGUMENT|OPTION)_/.test(code) ? 2 : 1;
  }
}

function parse(args: readonly string[]): { folder?: string; packs?: string } {
  const { values, positionals } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: { packs: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return {};
  const [folder, extra] = positionals;
  if (!folder?.trim()) throw new Refusal('E_ARGUMENT_MISSING', 'The folder is missing.', `Write: ${USAGE}`);
  if (extra !== undefined) {
    throw new Refusal(
      'E_ARGUMENT_UNEXPECTED',
      `"${extra}" is one word too many.`,
      'Quote a name that has spaces.',
    );
  }
  // tsx cuts a path at a question mark, a colon splits PATH, and Node imports no path with a backslash.
  const path = resolve(folder);
  const unusable = (process.platform === 'win32' ? /\p{Cc}/u : /[?:\\\p{Cc}]/u).exec(path);
  if (unusable) {
    throw new Refusal(
      'E_FOLDER_INVALID',
      `An application cannot run in ${path}, because of the "${unusable[0]}".`,
      'Choose a path without it.',
    );
  }
  return { folder: path, packs: values.packs === undefined ? undefined : resolve(values.packs) };
}

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const { code, message, syscall } = error as NodeJS.ErrnoException;
  if (code?.startsWith('ERR_PARSE_ARGS_')) return new Refusal('E_OPTION_INVALID', message, `Write: ${USAGE}`);
  if (syscall) return new Refusal('E_FOLDER_UNWRITABLE', message, 'Choose a folder that you can write to.');
  throw error;
}

function nextSteps(folder: string): string {
  const path = relative('.', folder).replace(/^-/, './-');
  const quoted = /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
  const steps = [...(path ? [`cd ${quoted}`] : []), 'npm install', 'npm run dev'];
  return `Created an application in ${folder}. Next:\n\n${steps.map((step) => `  ${step}\n`).join('')}`;
}

function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
