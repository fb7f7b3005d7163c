/** One behaviour that every driver of a contract must have. Hand each to your runner: `test(name, run)`. */
export interface SuiteCase {
  readonly name: string;
  /** Rejects when the driver misbehaves. */
  readonly run: () => Promise<void>;
}
