/** Rows of `id`, `envelope` and `created_at`, in milliseconds. An id is never used twice. */
export interface MessageTable {
  append(messages: readonly string[], now: number): Promise<void>;
  /** Newest first. */
  lastIds(count: number): Promise<number[]>;
  /** Those from `first` on, oldest first. */
  idsFrom(first: number): Promise<number[]>;
  /** Oldest first. */
  messages(ids: readonly number[]): Promise<string[]>;
  /** Deletes the newest row that is older than `time`, and all before it. */
  prune(time: number): Promise<void>;
  close?(): void;
}
