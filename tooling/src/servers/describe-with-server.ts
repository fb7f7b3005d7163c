import { whyMissing, type ServerName } from './kinds.js';
import { claim } from './test-run.js';

export type Suite = (title: string, body: () => void) => void;

export type Describe = Suite & { readonly skip: Suite };

/** The runner's `describe`, or its `skip` when the server is not installed. */
export function describeWithServer(describe: Describe, name: ServerName): Suite {
  const missing = whyMissing(name);
  if (missing === undefined) return describe;
  if (process.env.TENON_REQUIRE_SERVERS === '1') throw new Error(missing);
  if (claim(`${name}.reported`)) process.stderr.write(`\nSkipped. ${missing}\n\n`);
  return describe.skip;
}
