import { EventEmitter, on } from 'node:events';
import type {
  BroadcastChannel,
  BroadcastChannels,
  Broadcaster,
  BroadcastMessage,
  StreamOptions,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { misuse, show } from '../failure.js';
import { describeFiltered, Journal, passes, type Filter } from './journal.js';
import { overlay, realOf } from './overlay.js';

// oxlint-disable-next-line typescript/no-explicit-any -- the data is whatever the test says
type DataFilter = Filter<any, [message: BroadcastMessage]>;

/** An event is named as clients hear it. A message on two channels counts twice. */
export interface BroadcastAssertions {
  /** Oldest first. Without a name, every message. */
  broadcasts(event?: string, filter?: DataFilter): BroadcastMessage[];
  assertBroadcast(event: string, filter?: DataFilter): void;
  assertBroadcastOn(channel: BroadcastChannel, event: string, filter?: DataFilter): void;
  assertBroadcastTimes(event: string, times: number, filter?: DataFilter): void;
  assertNotBroadcast(event: string, filter?: DataFilter): void;
  assertNothingBroadcast(): void;
}

export type BroadcastFake = Broadcaster & BroadcastAssertions;

/** Records messages once they commit, and hands them only to its own subscribers. The rules stay `broadcaster`'s. */
export function fakeBroadcast(broadcaster: Broadcaster): BroadcastFake {
  const real = realOf(broadcaster);
  const journal = new Journal<BroadcastMessage>(
    'broadcast',
    ({ channel, event, data }) => `${event} on ${channel}: ${show(data)}`,
  );
  const subscribers = new EventEmitter().setMaxListeners(0);

  async function publish(channels: BroadcastChannels, event: string, data: unknown = {}): Promise<void> {
    const names = namesOf(channels);
    // With no channel the real one only checks the message, and for a guest it only checks the channel.
    await Promise.all([real.publish([], event, data), ...names.map((name) => real.allows(name, undefined))]);
    const texts = names.map((channel) => JSON.stringify({ channel, event, data }));
    const record = (): void => {
      for (const text of texts) {
        journal.entries.push(JSON.parse(text) as BroadcastMessage);
        subscribers.emit('message', text);
      }
    };
    const { transaction } = currentContext();
    if (transaction) transaction.afterCommit(record);
    else record();
  }

  async function subscribe(channels: BroadcastChannels, { signal }: StreamOptions = {}): Promise<object> {
    const names = namesOf(channels);
    const texts = on(subscribers, 'message');
    const end = async (): Promise<IteratorResult<unknown>> => {
      signal?.removeEventListener('abort', abort);
      return texts.return!();
    };
    const abort = (): void => void end();
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort);
    const messages = {
      async next(): Promise<IteratorResult<BroadcastMessage>> {
        for (let read; !(read = await texts.next()).done;) {
          const value = JSON.parse(read.value[0] as string) as BroadcastMessage;
          if (names.includes(value.channel)) return { done: false, value };
        }
        return { done: true, value: undefined };
      },
      return: end,
      [Symbol.asyncDispose]: end,
      [Symbol.asyncIterator]: (): object => messages,
    };
    return messages;
  }

  const broadcasts = (event?: string, filter?: DataFilter): BroadcastMessage[] =>
    journal.entries.filter(
      (message) => (event ?? message.event) === message.event && passes(filter, message.data, message),
    );
  const assertTimes = (event: string, times: number | undefined, filter?: DataFilter): void =>
    journal.assert(describeFiltered(labelOf(event), filter), broadcasts(event, filter), times);

  const assertions: BroadcastAssertions = {
    broadcasts,
    assertBroadcast: (event, filter) => assertTimes(event, undefined, filter),
    assertBroadcastOn(channel, event, filter) {
      const [name] = namesOf(channel);
      const found = broadcasts(event, filter).filter((message) => message.channel === name);
      journal.assert(`${describeFiltered(labelOf(event), filter)} on ${name}`, found);
    },
    assertBroadcastTimes: assertTimes,
    assertNotBroadcast: (event, filter) => assertTimes(event, 0, filter),
    assertNothingBroadcast: () => journal.assertEmpty(),
  };
  return overlay(real, { publish, subscribe, ...assertions });
}

function namesOf(channels: BroadcastChannels): string[] {
  return [
    ...new Set([channels].flat().map((channel) => (typeof channel === 'string' ? channel : channel?.name))),
  ];
}

/** A class would match nothing, and so pass every `assertNotBroadcast`. */
function labelOf(event: string): string {
  if (typeof event === 'string') return event;
  throw misuse(
    'E_CHECK_INVALID',
    `${show(event)} is not the name of a broadcast.`,
    'Give what broadcastAs returns.',
  );
}
