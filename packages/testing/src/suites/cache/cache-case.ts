import type { CacheRepository, Clock } from '@tenonjs/contracts';

export type CacheUnderTest = CacheRepository & AsyncDisposable;

export interface CacheBench {
  readonly cache: CacheUnderTest;
  /** A second cache on the same data, which stands for another process. */
  readonly other: CacheUnderTest;
  /** One more, with something added to the prefix. */
  readonly open: (suffix: string) => Promise<CacheUnderTest>;
  /** It stands still until `travel` is called. */
  readonly clock: Clock;
  readonly travel: (seconds: number) => void;
}

/** Behaviours by name. */
export type CacheCases = Readonly<Record<string, (bench: CacheBench) => Promise<void>>>;

export interface HeldCallback<T> {
  readonly run: () => Promise<T>;
  readonly started: Promise<void>;
  readonly finish: () => void;
  readonly calls: () => number;
}

/** A callback that gives `value` only once `finish` is called. */
export function heldCallback<T>(value: T): HeldCallback<T> {
  let calls = 0;
  let start!: () => void;
  let finish!: () => void;
  const started = new Promise<void>((resolve) => (start = resolve));
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const run = async (): Promise<T> => {
    calls++;
    start();
    await finished;
    return value;
  };
  return { run, started, finish, calls: () => calls };
}

/** Calls `work` at once, `count` times, on the two caches in turn. */
export function race<R>(
  { cache, other }: CacheBench,
  count: number,
  work: (cache: CacheUnderTest, index: number) => Promise<R>,
): Promise<R[]> {
  return Promise.all(Array.from({ length: count }, (_, index) => work(index % 2 ? other : cache, index)));
}

/** The limit only ends a hang; it measures nothing. */
export async function eventually(what: string, probe: () => Promise<boolean>): Promise<void> {
  for (let tries = 0; !(await probe()); tries++) {
    if (tries === 2000) throw new Error(`Gave up waiting until ${what}.`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
