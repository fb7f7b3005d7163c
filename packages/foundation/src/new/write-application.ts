import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifestOf } from './manifest.js';
import { Refusal } from './refusal.js';
import { findTarballs } from './tarballs.js';

const TEMPLATE = fileURLToPath(new URL('../../templates/app', import.meta.url));

/** Writes a whole application, or leaves nothing behind. */
export function writeApplication(folder: string, packs?: string): void {
  const existing = statSync(folder, { throwIfNoEntry: false });
  if (existing && (!existing.isDirectory() || readdirSync(folder).length > 0)) {
    throw new Refusal(
      'E_FOLDER_NOT_EMPTY',
      `${folder} is not an empty folder.`,
      'Name a new or an empty one.',
    );
  }
  const files = filesOf(basename(folder), findTarballs(packs));
  const created: (string | undefined)[] = [];
  try {
    for (const [name, content] of files) {
      const file = join(folder, name);
      created.push(mkdirSync(dirname(file), { recursive: true }));
      writeFileSync(file, content, { flag: 'wx', mode: name === '.env' ? 0o600 : 0o666 });
      created.push(file);
    }
  } catch (error) {
    for (const path of created) if (path) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

function filesOf(folderName: string, tarballs: ReadonlyMap<string, string>): Map<string, string | Buffer> {
  const title = folderName.match(/[\p{L}\p{M}\p{N}]+/gu)?.join(' ') ?? 'App';
  const files = new Map<string, string | Buffer>();
  for (const stub of readdirSync(TEMPLATE, { recursive: true, encoding: 'utf8' })) {
    if (!stub.endsWith('.stub')) continue;
    // npm leaves dotfiles such as .gitignore out of a package, so theirs start with an underscore.
    const name = stub.slice(0, -'.stub'.length).replace(/^_/, '.');
    files.set(name, readFileSync(join(TEMPLATE, stub), 'utf8').replaceAll('{{title}}', title));
  }
  const key = `APP_KEY=base64:${randomBytes(32).toString('base64')}`;
  files.set('.env', String(files.get('.env.example')).replace(/^APP_KEY=$/m, key));
  files.set('package.json', `${JSON.stringify(manifestOf(packageName(title), tarballs), undefined, 2)}\n`);
  for (const file of tarballs.values()) files.set(`vendor/${basename(file)}`, readFileSync(file));
  return files;
}

function packageName(title: string): string {
  const unaccented = title.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (
    unaccented
      .match(/[a-z\d]+/g)
      ?.join('-')
      .slice(0, 214) ?? 'app'
  );
}
