export type { Batch, BusCommand, CommandHandler, PendingBatch, PendingChain } from '@tenonjs/contracts';
export type { BusConfig } from './bus-config.js';
export { CommandBus } from './command-bus.js';
export { createBus, type BusOptions } from './create-bus.js';
export { BatchStore, type BatchRecord, type BatchStep } from './store.js';
