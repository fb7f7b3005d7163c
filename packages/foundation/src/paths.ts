import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TenonError } from '@tenonjs/contracts';

export interface Paths {
  /** Holds `app`, `routes` and the other modules: `dist` in a built application. */
  readonly code: string;
  /** Holds `package.json`, `.env`, YAML config and `storage`. */
  readonly base: string;
}

export function pathsFrom(root: URL | string): Paths {
  if (!root) {
    throw new TenonError('E_OPTION_MISSING', 'An application needs the option "root".', {
      hint: "In bootstrap/app.ts, pass root: new URL('..', import.meta.url).",
    });
  }
  const code = resolve(typeof root === 'string' && !root.startsWith('file:') ? root : fileURLToPath(root));
  const isBuildOutput =
    !existsSync(join(code, 'package.json')) && existsSync(join(code, '..', 'package.json'));
  return { code, base: isBuildOutput ? dirname(code) : code };
}
