import { TenonError } from '@tenonjs/contracts';

/** What a driver carries, as JSON. Processes of different releases read each other's. */
export interface Envelope {
  readonly version: 1;
  readonly channels: readonly string[];
  readonly event: string;
  readonly data: unknown;
}

// A browser's EventSource raises `open` and `error` itself.
const EVENT_NAME = /^(?!(?:open|error)$)[\w.:/\\$-]{1,200}$/;
const LOST_IN_JSON = /^\[object (Map|Set|Promise)]$/;

export function writeEnvelope(
  channels: readonly string[],
  event: string,
  data: unknown,
  maxBytes: number,
): string {
  if (typeof event !== 'string' || !EVENT_NAME.test(event)) {
    const shown =
      typeof event === 'string' ? JSON.stringify(event.slice(0, 60)) : `a value of type ${typeof event}`;
    throw new TenonError('E_BROADCAST_INVALID', `A broadcast cannot be named ${shown}.`, {
      hint: 'Use up to 200 letters, digits and the signs _ . : / -, as in order.shipped, and neither open nor error.',
    });
  }
  const json = toJson(event, data);
  const bytes = Buffer.byteLength(json);
  if (bytes > maxBytes) {
    const message = `The data of the broadcast ${event} takes ${bytes} bytes, and the limit is ${maxBytes}.`;
    throw new TenonError('E_BROADCAST_TOO_LARGE', message, {
      hint: 'Send an id for the client to fetch, or raise limits.payloadBytes.',
    });
  }
  return `{"version":1,"channels":${JSON.stringify(channels)},"event":${JSON.stringify(event)},"data":${json}}`;
}

function toJson(event: string, data: unknown): string {
  try {
    return JSON.stringify(data, refuseLoss) ?? 'null';
  } catch (cause) {
    const reason = String(Object(cause).message).split('\n')[0];
    throw new TenonError('E_BROADCAST_INVALID', `The data of the broadcast ${event} is not JSON: ${reason}`, {
      hint: 'Give plain values, or objects with toJSON. broadcastWith cannot be async.',
      cause,
    });
  }
}

function refuseLoss(_key: string, value: unknown): unknown {
  const kind = typeof value === 'object' && LOST_IN_JSON.exec(Object.prototype.toString.call(value));
  if (kind) throw new TypeError(`it holds a ${kind[1]}.`);
  return value;
}

export function readEnvelope(text: string): Envelope {
  let cause: unknown;
  try {
    const envelope = JSON.parse(text) as Envelope;
    const { version, channels, event } = envelope;
    if (version === 1 && Array.isArray(channels) && typeof event === 'string' && EVENT_NAME.test(event))
      return envelope;
  } catch (error) {
    cause = error;
  }
  throw new TenonError('E_BROADCAST_UNREADABLE', 'A broadcast was left out, because it cannot be read.', {
    hint: 'It came from a later release, or something else writes to the same table or Redis channel.',
    cause,
  });
}
