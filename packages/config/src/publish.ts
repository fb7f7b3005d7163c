import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, parse, relative, resolve, sep } from 'node:path';
import { TenonError, type Publishable } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { filesIn } from './files/list-config-files.js';
import { unreadable } from './files/read-text.js';
import { unwritable, writeAtomically } from './files/write-atomically.js';
import { optionMissing } from './source.js';

export interface PublishConfigOptions {
  /** The application's config folder. */
  dir: string;
  publishes: readonly Publishable[];
  /** Only this package's files. Its scope may be left out. */
  package?: string | undefined;
  /** Only this group's files. */
  group?: string | undefined;
  /** Replaces files that exist. */
  force?: boolean | undefined;
}

export interface PublishedFile {
  readonly package: string;
  /** The file that was written or kept. */
  readonly file: string;
  /** `other-format` is a file that gives the same section under another extension. It is always kept. */
  readonly status: 'created' | 'replaced' | 'kept' | 'other-format';
}

/** Copies packages' config files into `dir`. Every source and target is checked before any is written. */
export function publishConfig(options: PublishConfigOptions): PublishedFile[] {
  refuseUnknownOptions('publishConfig', options, ['dir', 'publishes', 'package', 'group', 'force']);
  const { dir, publishes, force = false } = options;
  if (typeof dir !== 'string') throw optionMissing('publishConfig', 'dir', 'the folder of config files');
  if (!Array.isArray(publishes)) throw optionMissing('publishConfig', 'publishes', 'the files on offer');
  return select(options)
    .map((item) => ({ item, file: targetOf(item, dir), content: contentOf(item) }))
    .map(({ item, file, content }) => ({ package: item.package, ...write(file, content, force) }));
}

function select({ publishes, package: name, group }: PublishConfigOptions): Publishable[] {
  const selected = publishes
    .filter((item) => name === undefined || item.package === name || item.package.endsWith(`/${name}`))
    .filter((item) => group === undefined || item.groups?.includes(group));
  if (selected.length > 0 || (name === undefined && group === undefined)) return selected;
  const wanted = [
    name !== undefined && `the package "${name}"`,
    group !== undefined && `the group "${group}"`,
  ];
  const packages = listed(publishes.map((item) => item.package));
  const groups = listed(publishes.flatMap((item) => item.groups ?? []));
  throw new TenonError(
    'E_PUBLISH_NO_MATCH',
    `No config file belongs to ${wanted.filter(Boolean).join(' and ')}.`,
    {
      hint: `Packages: ${packages}. Groups: ${groups}.`,
    },
  );
}

function listed(names: readonly string[]): string {
  return [...new Set(names)].sort().join(', ') || 'none';
}

function targetOf(item: Publishable, dir: string): string {
  const file = resolve(dir, item.target);
  const inside = relative(dir, file);
  if (inside !== '' && inside.split(sep)[0] !== '..' && !isAbsolute(inside)) return file;
  throw new TenonError(
    'E_PUBLISH_TARGET_INVALID',
    `${item.package} publishes to "${item.target}", outside ${dir}.`,
    {
      hint: 'A target is a file name relative to the config folder.',
    },
  );
}

function contentOf({ source }: Publishable): Buffer {
  try {
    return readFileSync(typeof source === 'string' && source.startsWith('file:') ? new URL(source) : source);
  } catch (cause) {
    throw unreadable(String(source), cause);
  }
}

function write(file: string, content: Buffer, force: boolean): Omit<PublishedFile, 'package'> {
  const siblings = filesIn(dirname(file)).filter(({ name }) => name === parse(file).name);
  const existing = lstatSync(file, { throwIfNoEntry: false });
  // A second file for the section would stop the application from starting.
  if (!existing && siblings[0]) return { file: siblings[0].file, status: 'other-format' };
  if (existing && !force) return { file, status: 'kept' };
  if (existing) {
    writeAtomically(file, content);
    return { file, status: 'replaced' };
  }
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content, { flag: 'wx' });
  } catch (cause) {
    throw unwritable(file, cause);
  }
  return { file, status: 'created' };
}
