import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes the folder through which workers share test servers. A server ends with the process in its name. */
export default function setUp() {
  // Should a test forget its credentials, the AWS SDK must not ask the machine's metadata service.
  process.env.AWS_EC2_METADATA_DISABLED = 'true';
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
  process.env.TENON_TEST_RUN = mkdtempSync(join(tmpdir(), `tenon-run-${process.pid}-`));
}
