import type { LogLevel } from '@tenonjs/contracts';
import type { transport } from 'winston';

export interface PruneOptions {
  /** Replaces the driver's own for this call. 0 keeps every age. */
  days?: number | undefined;
  /** Replaces the driver's own for this call. 0 keeps any number. */
  maxRecords?: number | undefined;
}

/** Counts of rows, or of files. */
export interface PruneResult {
  deletedByAge: number;
  deletedByQuantity: number;
}

/** Where lines go. A driver gets entries that are already redacted and safe to serialise. */
export interface LogDriver {
  /** Leaves out the lines below this level, for this driver only. */
  readonly level?: LogLevel | undefined;
  /** Makes the winston transport, when the first line is written. */
  open(): transport;
  /** Writes what the transport has accepted but still holds. */
  flush?(): Promise<void>;
  /** Called after the transport has ended. */
  close?(): Promise<void>;
  /** For `tenon log:prune`: deletes what is past its retention. */
  prune?(options?: PruneOptions): Promise<PruneResult>;
  /** For `tenon doctor`: says where the lines go, or throws if they cannot. */
  check?(): string | Promise<string>;
}

/** Marks a driver whose own work is reported as queries, which a listener may log. */
export const RUNS_QUERIES: unique symbol = Symbol('runs queries');
