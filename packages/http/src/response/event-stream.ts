import { TenonError, toMilliseconds, type Duration } from '@tenonjs/contracts';
import { readerOf } from './iterator-reader.js';
import { Reply } from './reply.js';
import { ResponseStream, type ChunkReader } from './response-stream.js';

export interface ServerEvent {
  /** Text is sent as it is, and anything else as JSON. */
  readonly data: unknown;
  readonly event?: string | undefined;
  /** A browser that reconnects sends the last one as `Last-Event-ID`. */
  readonly id?: string | number | undefined;
  /** How long a browser waits before it reconnects. */
  readonly retry?: Duration | undefined;
}

/** The signal aborts when the client leaves, and when the server begins to close. */
export type EventSource = AsyncIterable<ServerEvent> | ((signal: AbortSignal) => AsyncIterable<ServerEvent>);

export function eventStreamReply(source: EventSource, leaving: AbortSignal, heartbeat: number): Reply {
  const ended = new AbortController();
  const end = (): void => ended.abort();
  if (leaving.aborted) end();
  else leaving.addEventListener('abort', end, { once: true, signal: ended.signal });
  const events = typeof source === 'function' ? source(ended.signal) : source;
  if (!(Symbol.asyncIterator in Object(events))) throw invalidEvent('needs an async iterable of events');
  const body = new ResponseStream(withHeartbeat(readerOf(events), ended, heartbeat));
  // The second keeps nginx from collecting the events.
  const headers = { 'cache-control': 'no-cache, no-transform', 'x-accel-buffering': 'no' };
  return new Reply(200, body, 'text/event-stream', headers);
}

/** A comment in each quiet spell keeps proxies from closing the stream, and shows up a client that has gone. */
function withHeartbeat(events: ChunkReader, ended: AbortController, milliseconds: number): ChunkReader {
  let next: ReturnType<ChunkReader['read']> | undefined;
  let hasArrived = false;
  let wake = (): void => {};
  const arrive = (): void => {
    hasArrived = true;
    wake();
  };
  return {
    closed: events.closed,
    async read() {
      if (next === undefined) (next = events.read()).then(arrive, arrive);
      if (!hasArrived) {
        let timer: NodeJS.Timeout | undefined;
        await new Promise<void>((resolve) => (timer = setTimeout((wake = resolve), milliseconds).unref()));
        clearTimeout(timer);
      }
      if (!hasArrived) return { done: false, value: ':\n\n' };
      const arrived = next;
      [next, hasArrived] = [undefined, false];
      try {
        const { done, value } = await arrived;
        return done ? { done } : { done, value: frame(value as ServerEvent) };
      } catch (error) {
        // A source that was given the signal may end by throwing.
        if (ended.signal.aborted && (error as Error | undefined)?.name === 'AbortError')
          return { done: true };
        throw error;
      }
    },
    cancel() {
      ended.abort();
      return events.cancel();
    },
  };
}

function frame(serverEvent: ServerEvent): string {
  const { data, event, id, retry } = Object(serverEvent) as ServerEvent;
  const text = typeof data === 'string' ? data : (JSON.stringify(data) as string | undefined);
  if (text === undefined) throw invalidEvent('was given an event with no data');
  if (/[\r\n]/.test(`${event}${id}`)) throw invalidEvent("was given a line break in an event's name or id");
  const lines = [
    ...(event === undefined ? [] : [`event: ${event}`]),
    ...(id === undefined ? [] : [`id: ${id}`]),
    ...(retry === undefined ? [] : [`retry: ${toMilliseconds(retry)}`]),
    ...text.split(/\r\n|\r|\n/).map((line) => `data: ${line}`),
  ];
  return `${lines.join('\n')}\n\n`;
}

function invalidEvent(fault: string): TenonError {
  return new TenonError('E_RESPONSE_INVALID', `ctx.events() ${fault}.`, {
    hint: "Write ctx.events(async function* (signal) { yield { event: 'progress', data }; }).",
  });
}
