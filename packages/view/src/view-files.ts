import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { TenonError } from '@tenonjs/contracts';

export interface ViewFolders {
  readonly folders: readonly string[];
  readonly extensions: readonly string[];
}

// No part can be empty or hold a separator, so `..`, a drive and an absolute path are never names.
const NAME = /^[\p{L}\p{M}\p{N}_ -]+(?:[./][\p{L}\p{M}\p{N}_ -]+)*$/u;

function isName(name: unknown): name is string {
  return typeof name === 'string' && name.length <= 200 && NAME.test(name);
}

/** The view's path below a folder, without the extension. */
export function pathOf(name: unknown): string {
  if (isName(name)) return name.replaceAll('.', '/');
  const shown = typeof name === 'string' ? JSON.stringify(name.slice(0, 80)) : `A ${typeof name}`;
  throw new TenonError('E_VIEW_NAME_INVALID', `${shown} is not the name of a view.`, {
    hint: "Give its path below the views' folder, with dots and no extension, such as 'emails.invoice'.",
  });
}

function candidatesFor({ folders, extensions }: ViewFolders, name: string): string[] {
  const path = pathOf(name);
  return folders.flatMap((folder) => extensions.map((extension) => join(folder, path + extension)));
}

export function findView(where: ViewFolders, name: unknown): string | undefined {
  if (!isName(name)) return undefined;
  return candidatesFor(where, name).find(
    (file) => existsSync(file) && statSync(file).isFile() && staysInside(where.folders, file),
  );
}

export function requireView(where: ViewFolders, name: string): string {
  const found = findView(where, name);
  if (found !== undefined) return found;
  const candidates = candidatesFor(where, name);
  const extension = where.extensions.find((ending) => name.endsWith(ending));
  let hint = `Create ${candidates.join(' or ')}.`;
  if (extension) hint = `Leave ${extension} out of the name.`;
  else if (candidates.some((file) => existsSync(file))) {
    hint = "It must be a file, and a link must not lead out of the views' folders.";
  }
  throw new TenonError('E_VIEW_NOT_FOUND', `There is no view "${name}".`, { hint });
}

function staysInside(folders: readonly string[], file: string): boolean {
  const target = realpathSync(file);
  return folders.some((folder) => existsSync(folder) && target.startsWith(join(realpathSync(folder), sep)));
}
