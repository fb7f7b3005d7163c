/** What a contender does in a row. The peers' files give the same shape. */
export interface Workload {
  /** The timed work. It is awaited if it gives a promise. */
  operation(index: number): unknown;
  /** Runs before each operation, and is not timed. */
  prepare?(): unknown;
  /** Turns the first operation's result into what all contenders must agree on. By default it is the result. */
  describe?(result: never): unknown;
  /** Gives the operations their ambient context, as a request or a command would. */
  readonly around?: <Result>(work: () => Result) => Result;
  /** The items that one operation handles; 1 by default. */
  readonly items?: number;
}

/** Every workload gets an empty folder, beside the options of its row. */
export type WorkloadOptions<Own = unknown> = Own & { readonly folder: string };

export interface Slice {
  /** Microseconds for each item. */
  readonly cpu: number;
  readonly wall: number;
}
