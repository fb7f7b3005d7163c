import type { EventDispatcher, Resolve } from '@tenonjs/contracts';
import { refuseUnknownOptions, resolveWithoutContainer } from '@tenonjs/contracts/support';
import type { EventBroadcaster } from './broadcast-listener.js';
import { Dispatcher } from './dispatcher.js';
import type { ListenerQueue } from './queued-listeners.js';

export interface DispatcherOptions {
  /** Makes a class listener, for each event. By default only a class that needs nothing can be made. */
  resolve?: Resolve | undefined;
  /** Takes the jobs of queued listeners. */
  queue?: ListenerQueue | undefined;
  /** Sends the events that have `broadcastOn`. */
  broadcaster?: EventBroadcaster | undefined;
  /** Receives the failure of a listener that nobody awaits, and the event or its name. By default it becomes a process warning. */
  onError?: ((error: unknown, event: object | string) => unknown) | undefined;
}

export interface StandaloneDispatcher extends EventDispatcher {
  /** Lets the statics of `Event` find this dispatcher outside any application. */
  makeDefault(): this;
}

export function createDispatcher(options: DispatcherOptions = {}): StandaloneDispatcher {
  refuseUnknownOptions('createDispatcher', options, ['resolve', 'queue', 'broadcaster', 'onError']);
  const { resolve = resolveWithoutContainer, queue, broadcaster, onError } = options;
  return new Dispatcher({
    resolve,
    makeSubscriber: resolve,
    queue: () => queue,
    broadcaster: () => broadcaster,
    onError,
  });
}
