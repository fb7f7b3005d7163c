import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { TenonError } from '@tenonjs/contracts';

const BUILT = 'dist/bootstrap/app.js';
const SOURCE = 'bootstrap/app.ts';
const FILES = [BUILT, 'bootstrap/app.js', SOURCE];

export function holdsApplication(folder: string): boolean {
  return FILES.some((name) => existsSync(join(folder, name)));
}

/** Chooses the file and makes it importable. The source wins wherever it can run, because `dist` may be stale. */
export async function prepareBootstrapFile(folder: string, isProduction: boolean): Promise<string> {
  const has = (name: string): boolean => existsSync(join(folder, name));
  const tsx = !isProduction && has(SOURCE) ? tsxLoaderOf(folder) : undefined;
  if (tsx) {
    if (has('tsconfig.json')) process.env.TSX_TSCONFIG_PATH ??= join(folder, 'tsconfig.json');
    // `tsx watch` has loaded it already.
    if (!process.execArgv.includes(tsx)) await import(tsx);
    return join(folder, SOURCE);
  }

  const name = FILES.find(has);
  if (!name) {
    throw new TenonError('E_BOOTSTRAP_MISSING', `${folder} holds no Tenon application.`, {
      hint: `Run tenon in the folder that has ${FILES.join(' or ')}, start with --app <folder>, or make one with "tenon new <folder>".`,
    });
  }
  if (isProduction && name === SOURCE) {
    throw new TenonError('E_BUILD_MISSING', `${join(folder, BUILT)} does not exist.`, {
      hint: 'Run "npm run build" first.',
    });
  }
  return join(folder, name);
}

/** The URL of tsx's loader, if the application names tsx and has it installed. */
export function tsxLoaderOf(folder: string): string | undefined {
  const manifest = join(folder, 'package.json');
  try {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(manifest, 'utf8').trim());
    if (!('tsx' in { ...dependencies, ...devDependencies })) return undefined;
    return pathToFileURL(createRequire(manifest).resolve('tsx')).href;
  } catch {
    // Installed without its dev dependencies. A damaged package.json is reported by the import that follows.
    return undefined;
  }
}
