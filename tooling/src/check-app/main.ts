import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { pack } from '../pack/pack.js';
import { freePort } from '../sandbox/free-port.js';
import { followTutorial } from './follow-tutorial.js';
import { Terminal } from './terminal.js';
import { useApplication } from './use-application.js';

const workspace = process.cwd();

/** Each way in starts in an empty folder, inside a scratch folder of its own. */
const ways: Record<string, (terminal: Terminal, scratch: string) => Promise<void>> = {
  /** Checks the packages as they are now built. */
  async tarballs(terminal, scratch) {
    const [packs, start, moved] = [
      join(scratch, 'packs'),
      terminal.folder,
      join(scratch, "Zoë's app (moved)"),
    ];
    pack(workspace, packs);
    await terminal.run('npm install ../packs/*.tgz');
    await terminal.run('npx tenon new "My App"');
    renameSync(join(start, 'My App'), moved);
    for (const folder of [packs, start]) rmSync(folder, { recursive: true });
    terminal.folder = moved;
    await useApplication(terminal);
  },

  /** Checks the last commit. The tutorial creates the application, and runs the five commands too. */
  async git(terminal) {
    await terminal.run(`npm install --allow-git=root "git+${pathToFileURL(workspace).href}"`);
    await followTutorial(readFileSync(join(workspace, 'docs/tutorial.md'), 'utf8'), terminal);
  },
};

const { positionals } = parseArgs({ allowPositionals: true });
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(130));

for (const name of positionals.length > 0 ? positionals : Object.keys(ways)) {
  const check = Object.hasOwn(ways, name) ? ways[name] : undefined;
  if (!check) throw new Error(`There is no check "${name}". Choose from: ${Object.keys(ways).join(', ')}.`);
  const started = Date.now();
  const scratch = mkdtempSync(join(tmpdir(), 'tenon-app-'));
  const terminal = new Terminal(join(scratch, 'empty'), await freePort());
  mkdirSync(terminal.folder);
  process.stdout.write(`From ${name}\n`);
  try {
    await check(terminal, scratch);
    rmSync(scratch, { recursive: true });
    process.stdout.write(`Passed in ${Math.round((Date.now() - started) / 1000)} s.\n`);
  } catch (error) {
    process.stderr.write(`${(error as Error).stack}\nFailed. Its files are kept in ${scratch}.\n`);
    process.exitCode = 1;
  } finally {
    await terminal.stop();
  }
}
