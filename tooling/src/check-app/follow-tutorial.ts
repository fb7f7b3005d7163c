import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Terminal } from './terminal.js';

const BLOCK = /^```(.*)\n([^]*?)^```$/gm;
const FILE_NAME = /^(?:\/\/ (\S+)|\{\{-- (\S+) --\}\})\n/;
const SERVERS = new Set(['npm run dev', 'npm start']);

/**
 * Does what each code block says. `sh` is run line by line, `console` is one command and its whole output,
 * and any other is a file that its first line names. A block that fits none of these is an error.
 */
export async function followTutorial(page: string, terminal: Terminal): Promise<void> {
  const blocks = [...page.matchAll(BLOCK)];
  assert.ok(blocks.length > 0, 'The tutorial has no code block.');
  for (const [, language, code = ''] of blocks) {
    if (language === 'sh') for (const line of code.trim().split('\n')) await type(line, terminal);
    else if (language === 'console') await compareOutput(code, terminal);
    else writeListing(code, terminal.folder);
  }
  await terminal.stop();
}

async function type(line: string, terminal: Terminal): Promise<void> {
  await terminal.stop();
  if (line.startsWith('cd ')) terminal.folder = resolve(terminal.folder, line.slice('cd '.length));
  else if (SERVERS.has(line)) await terminal.serve(line);
  else await terminal.run(line);
}

async function compareOutput(code: string, terminal: Terminal): Promise<void> {
  const [prompt = '', ...expected] = code.split('\n');
  assert.ok(prompt.startsWith('$ '), `This block starts with no command:\n${code}`);
  const command = prompt.slice('$ '.length).replaceAll('http://127.0.0.1:3000', terminal.url);
  assert.equal((await terminal.run(command)).trim(), expected.join('\n').trim());
}

function writeListing(code: string, folder: string): void {
  const match = FILE_NAME.exec(code);
  assert.ok(match, `This block names no file on its first line:\n${code}`);
  const file = join(folder, match[1] ?? match[2] ?? '');
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(basename(file).startsWith('*') ? generatedFile(file) : file, code);
}

/** A migration's name starts with the time, for which the tutorial writes `*`. */
function generatedFile(pattern: string): string {
  const name = readdirSync(dirname(pattern)).find((one) => one.endsWith(basename(pattern).slice(1)));
  assert.ok(name, `No earlier step wrote ${pattern}.`);
  return join(dirname(pattern), name);
}
