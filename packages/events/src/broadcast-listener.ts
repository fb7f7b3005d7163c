import { TenonError, type Broadcaster, type ShouldBroadcast } from '@tenonjs/contracts';
import { holds } from './condition.js';
import { keyOfEvent, labelOf } from './event-key.js';
import type { Registration } from './registry.js';

export type EventBroadcaster = Pick<Broadcaster, 'publish'>;

/** What is wrong with the event itself. Any other failure is the driver's. */
const EVENT_FAULTS = new Set<unknown>(['E_CHANNEL_INVALID', 'E_BROADCAST_INVALID', 'E_BROADCAST_TOO_LARGE']);

export function shouldBroadcast(event: unknown): event is ShouldBroadcast {
  return typeof (event as Partial<ShouldBroadcast> | undefined)?.broadcastOn === 'function';
}

/** Runs ahead of the listeners of every event that has `broadcastOn`. */
export function broadcastListener(
  broadcaster: () => EventBroadcaster | undefined,
  report: (error: unknown, event: object) => void,
): Registration {
  const call = async (given: unknown): Promise<void> => {
    const event = given as ShouldBroadcast;
    const className = labelOf(keyOfEvent(event));
    const target = broadcaster();
    if (!target) {
      throw new TenonError(
        'E_BROADCASTER_MISSING',
        `${className} has broadcastOn, and there is no broadcaster.`,
        {
          hint: 'Pass the broadcaster option to createDispatcher().',
        },
      );
    }
    if (event.broadcastWhen !== undefined && !holds(read(event, 'broadcastWhen') as boolean)) return;
    const name = (read(event, 'broadcastAs') ?? className) as string;
    await target.publish(event.broadcastOn(), name, read(event, 'broadcastWith')).catch((error: unknown) => {
      if (EVENT_FAULTS.has(Object(error).code)) throw error;
      report(error, event);
    });
  };
  return { call, listener: call, label: '(broadcast)', priority: 0, isQueued: false };
}

/** A getter or a field does as well as a method. */
function read(event: object, member: keyof ShouldBroadcast): unknown {
  const value: unknown = Reflect.get(event, member);
  return typeof value === 'function' ? value.call(event) : value;
}
