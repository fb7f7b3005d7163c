export interface SessionRecord {
  readonly text: string;
  /** Up to 32 lower-case hexadecimal digits, and new at every write. */
  readonly version: string;
  /** Milliseconds since 1970. A driver may drop the record from then on. */
  readonly expiresAt: number;
}

/** Keeps records by key. A key is 64 hexadecimal digits: the hash of an id, never the id. */
export interface SessionDriver {
  /** It may give a record that has expired. */
  read(key: string): Promise<SessionRecord | undefined>;
  /** The key has never been used. */
  create(key: string, record: SessionRecord, now: number): Promise<void>;
  /** Only if the stored record has this version, and never when there is none. Atomic across processes. */
  replace(key: string, version: string, record: SessionRecord, now: number): Promise<boolean>;
  /** On the same condition as `replace`. */
  remove(key: string, version: string): Promise<boolean>;
  /** Removes what has expired, and gives the count. Leave it out if the store does that by itself. */
  prune?(now: number): Promise<number>;
  /** When a write would have to wait for its own caller, arranges to run `save` later and gives true. */
  postpone?(save: () => Promise<void>): boolean;
  close?(): void | Promise<void>;
}
