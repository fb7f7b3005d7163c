import { existsSync, readdirSync } from 'node:fs';
import { sep } from 'node:path';
import type { Application } from '@tenonjs/contracts';

const EXTENSION = /\.m?[jt]s$/;

/** A file to write. Its path starts at the application's folder, and has no extension. */
export interface PlannedFile {
  path: string;
  stub: string;
  values: Record<string, string>;
}

/** The modules in a folder of the source, at any depth, as paths like a planned file's. */
export function modulesIn(app: Application, folder: string): string[] {
  if (!existsSync(app.path(folder))) return [];
  return readdirSync(app.path(folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => EXTENSION.test(file))
    .map((file) => `${folder}/${file.replaceAll(sep, '/').replace(EXTENSION, '')}`)
    .sort();
}
