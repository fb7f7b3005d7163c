export { describeWithServer } from './describe-with-server.js';
export type { ServerName } from './kinds.js';
export { startServer, type PrivateServer } from './private-server.js';
export { sharedServer } from './shared-server.js';
export { describeEachDialect, testDatabases, type Dialect, type TestDatabase } from './test-databases.js';
