export { describeWithServer } from './describe-with-server.js';
export { usesOracleMysql, type ServerName } from './kinds.js';
export { startServer, type PrivateServer } from './private-server.js';
export { runOnS3 } from './s3-client.js';
export { sharedServer } from './shared-server.js';
export { describeEachS3, testBucket, type S3ServerName, type TestBucket } from './test-buckets.js';
export { describeEachDialect, testDatabases, type Dialect, type TestDatabase } from './test-databases.js';
