import type { DialectName } from '@tenonjs/contracts';
import type { Statement } from '../driver.js';
import type { Engine } from '../engine/create-kysely.js';
import type { Runner } from '../runner.js';

/** What a query needs of its connection. */
export interface QueryHost {
  readonly dialect: DialectName;
  readonly engine: Engine;
  readonly runner: Runner;
  /** Compiled inserts by their shape, so that an import compiles its statement once. */
  readonly inserts: Map<string, Statement>;
}
