import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadEntries } from './entries.js';
import type { Installation, Packed } from './installation.js';
import { parseReadme } from './readme.js';
import { typeCheck } from './type-check.js';

/** Installs one package by itself, then follows the README in its tarball. */
export async function checkAlone(installation: Installation, packed: Packed, seconds: number): Promise<void> {
  const { name } = packed.manifest;
  await installation.add([name]);
  await loadEntries(installation, [packed], seconds);

  const readme = readFileSync(join(installation.folder, 'node_modules', name, 'README.md'), 'utf8');
  const { installs, language, code, files, args, prints } = parseReadme(readme);
  await installation.add(installs);
  for (const [path, text] of Object.entries(files)) installation.write(path, text);
  installation.write(`example.${language}`, code);
  await typeCheck(installation, [packed], [`example.${language}`]);

  const output = await installation.node("The README's example", ['out/example.js', ...args], seconds);
  const missing = prints.find((text) => !withoutSpace(output).includes(withoutSpace(text)));
  if (missing !== undefined || output === '') {
    throw new Error(`The README's example did not print ${missing ?? 'anything'}:\n${output}`);
  }
}

function withoutSpace(text: string): string {
  return text.replaceAll(/\s/g, '');
}
