import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes the folder through which workers share test servers. A server ends with the process in its name. */
export default function setUp() {
  process.env.TENON_TEST_RUN = mkdtempSync(join(tmpdir(), `tenon-run-${process.pid}-`));
}
