export { EventDispatcher, type EventClass, type Listener } from '@tenonjs/contracts';
export { createDispatcher, type DispatcherOptions } from './dispatcher.js';
