import type { LogLevel } from '@tenonjs/contracts';
import type { transport } from 'winston';

/** Where lines go. A driver gets entries that are already redacted and safe to serialise. */
export interface LogDriver {
  /** Leaves out the lines below this level, for this driver only. */
  readonly level?: LogLevel | undefined;
  /** Makes the winston transport, when the first line is written. */
  open(): transport;
  /** For `tenon doctor`: says where the lines go, or throws if they cannot. */
  check?(): string | Promise<string>;
}
