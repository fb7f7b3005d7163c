export { freePort } from './free-port.js';
export { runNode, startNode, type NodeOptions, type NodeProcess, type NodeResult } from './node-process.js';
export { temporaryFolders, writeFiles } from './temporary-folders.js';
export { waitUntil } from './wait-until.js';
