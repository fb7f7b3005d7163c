export { EventDispatcher, type EventClass, type EventSubscriber, type Listener } from '@tenonjs/contracts';
export { createDispatcher, type DispatcherOptions } from './create-dispatcher.js';
export { Event } from './event.js';
export type { QueuedOptions } from './listener.js';
