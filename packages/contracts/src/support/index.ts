export { frameworkToken } from '../token.js';
export { closeAll } from './close-all.js';
export { compose, refuseAwait, type Layer } from './compose.js';
export { diagnose } from './diagnose.js';
export { isClass } from './is-class.js';
export { Manager, type DriverConfig, type ManagerOptions } from './manager.js';
export { refuseUnknownOptions } from './options.js';
export { importPeer } from './peer.js';
export { resolveWithoutContainer } from './resolve.js';
