import { readdirSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { TenonError } from '@tenonjs/contracts';
import type { Warn } from '../warning.js';
import { errorCode, unreadable } from './read-text.js';

export interface ConfigFile {
  /** The section that it gives. */
  readonly name: string;
  readonly file: string;
  readonly format: 'yaml' | 'json' | 'module';
}

const FORMATS = new Map<string, ConfigFile['format']>([
  ['.yaml', 'yaml'],
  ['.yml', 'yaml'],
  ['.json', 'json'],
  ...['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs'].map((extension) => [extension, 'module'] as const),
]);

/** The data files of `dir` and the modules of `moduleDir`, one for each section. */
export function listConfigFiles(dir: string, moduleDir: string, warn: Warn): ConfigFile[] {
  const sections = new Map<string, ConfigFile>();
  const files = [
    ...filesIn(dir).filter(({ format }) => format !== 'module'),
    ...filesIn(moduleDir).filter(({ format }) => format === 'module'),
  ];
  for (const found of files) {
    const rival = sections.get(found.name);
    if (rival) {
      throw new TenonError(
        'E_CONFIG_DUPLICATE',
        `Both ${rival.file} and ${found.file} give "${found.name}".`,
        {
          hint: 'Keep one file for each section. If one is the output of a build, build again.',
        },
      );
    }
    if (!found.name.includes('.')) sections.set(found.name, found);
    else {
      const message = 'The file is skipped, because no path can reach a section with a dot in its name.';
      warn({ file: found.file, message, hint: 'Put overrides in a folder named after APP_ENV.' });
    }
  }
  return [...sections.values()];
}

export function filesIn(folder: string): ConfigFile[] {
  return namesIn(folder).flatMap((entry) => {
    const extension = extname(entry);
    const format = FORMATS.get(extension.toLowerCase());
    if (format === undefined || /^[.~#]|\.d\.[cm]?ts$/.test(entry)) return [];
    return { name: entry.slice(0, -extension.length), file: resolve(folder, entry), format };
  });
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (cause) {
    if (errorCode(cause) === 'ENOENT') return [];
    throw unreadable(folder, cause);
  }
}
