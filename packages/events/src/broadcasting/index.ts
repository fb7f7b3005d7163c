export { Broadcaster, type BroadcastMessage, type ShouldBroadcast } from '@tenonjs/contracts';
export { BroadcastManager, type BroadcastingConfig } from './broadcast-manager.js';
export { createBroadcaster, type BroadcasterOptions, type StandaloneBroadcaster } from './broadcaster.js';
export { PrivateChannel } from './channels.js';
export type { BroadcastDriver, DriverListener } from './driver.js';
