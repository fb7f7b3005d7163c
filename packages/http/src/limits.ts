import { TenonError, toMilliseconds, type Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';

export interface HttpLimits {
  /** The most bytes of a body that is read whole. A raw `stream()` is limited by its consumer. */
  bodySize?: number;
  /** How deeply JSON, form fields and a query may nest. */
  depth?: number;
  /** How long a connection may take to send a request's headers. */
  headersTimeout?: Duration;
  /** How long to wait for a body that is read whole, or for each 64 KiB of a raw `stream()`. */
  bodyTimeout?: Duration;
  /** The most bytes of one message that a WebSocket receives. */
  messageSize?: number;
  /** The most bytes that may wait for a WebSocket's client to read them. */
  sendBuffer?: number;
  /** How often WebSockets are pinged and quiet event streams get a comment. */
  heartbeat?: Duration;
}

export interface Limits {
  readonly bodySize: number;
  readonly depth: number;
  readonly headersMilliseconds: number;
  readonly bodyMilliseconds: number;
  readonly messageSize: number;
  readonly sendBuffer: number;
  readonly heartbeatMilliseconds: number;
}

/** Node fires a longer timer at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

export function readLimits(limits: HttpLimits = {}): Limits {
  refuseUnknownOptions('limits', limits, [
    'bodySize',
    'depth',
    'headersTimeout',
    'bodyTimeout',
    'messageSize',
    'sendBuffer',
    'heartbeat',
  ]);
  const { bodySize = 1024 * 1024, depth = 32, headersTimeout = '10s', bodyTimeout = '30s' } = limits;
  const { messageSize = 1024 * 1024, sendBuffer = 16 * 1024 * 1024, heartbeat = '25s' } = limits;
  return {
    bodySize: count('bodySize', bodySize),
    depth: count('depth', depth),
    headersMilliseconds: timeout('headersTimeout', headersTimeout),
    bodyMilliseconds: timeout('bodyTimeout', bodyTimeout),
    messageSize: count('messageSize', messageSize),
    sendBuffer: count('sendBuffer', sendBuffer),
    heartbeatMilliseconds: timeout('heartbeat', heartbeat),
  };
}

function count(name: string, value: number): number {
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw invalid(name, 'a whole number above 0');
}

function timeout(name: string, value: Duration): number {
  const milliseconds = toMilliseconds(value);
  if (milliseconds > 0 && milliseconds <= LONGEST_TIMER) return milliseconds;
  throw invalid(name, 'a duration above 0 and under 24 days');
}

function invalid(name: string, expected: string): TenonError {
  return new TenonError('E_OPTION_INVALID', `The HTTP limit "${name}" must be ${expected}.`, {
    hint: 'A limit can be raised, but not turned off.',
  });
}
