import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { TenonError } from '@tenonjs/contracts';
import type * as KyselyModule from 'kysely';
import { codeOf } from './errors.js';

let loaded: typeof KyselyModule | undefined;

/** Kysely is some 250 modules, so it loads with the first query. `db.kysely` cannot wait for an import. */
export function kysely(): typeof KyselyModule {
  return (loaded ??= load() as typeof KyselyModule);
}

function load(): unknown {
  const require = createRequire(import.meta.url);
  try {
    // The very copy that the application's `import` gets, so that `instanceof` holds.
    return require(fileURLToPath(import.meta.resolve('kysely')));
  } catch {
    // Jest cannot require an ES module, nor can Node while an import of it is under way.
  }
  try {
    return require('kysely');
  } catch (cause) {
    if (codeOf(cause) !== 'MODULE_NOT_FOUND') throw cause;
    throw new TenonError('E_PEER_MISSING', 'The package kysely is needed here but is not installed.', {
      hint: 'Run: npm install kysely',
      cause,
    });
  }
}
