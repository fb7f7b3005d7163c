import { TenonError, type Clock, type MetricsBatch, type MetricsStore } from '@tenonjs/contracts';
import { within } from './deadline.js';
import { closed, storeFailure } from './errors.js';
import { asOwnWork } from './own-work.js';
import type { Recordings } from './recording/recorder.js';
import type { Settings } from './settings.js';

/** Under load a flush for every threshold would be hundreds a second. */
const LEAST_GAP_MS = 1000;
/** A cell is rewritten whole, however little is added. So the more a flush had, the longer the next totals wait. */
const GAP_PER_CELL_MS = 2.5;
const CLOSE_DEADLINE_MS = 10_000;

export interface FlusherParts {
  readonly settings: Settings;
  readonly clock: Clock;
  readonly take: (withTotals: boolean) => Recordings;
  /** Without it the store is this process's memory, which needs no timer since a reader flushes first. */
  readonly openStore: (() => MetricsStore | Promise<MetricsStore>) | undefined;
  readonly report: (error: unknown) => void;
}

/** Moves recordings into the store, each exactly once. */
export class Flusher {
  readonly #parts: FlusherParts;
  #store: Promise<MetricsStore> | undefined;
  #writer: string | undefined;
  #sequence = 0;
  /** Its write failed, but may have committed. It is sent again as it is, and the store knows it by its sequence. */
  #unconfirmed: MetricsBatch | undefined;
  #waiting = 0;
  #timer: NodeJS.Timeout | undefined;
  #notBefore = 0;
  #totalsDueAt = 0;
  /** An early flush has written its raw rows, and left their totals for a later one. */
  #holdsTotals = false;
  #prunedAt = -Infinity;
  #lastTurn: Promise<unknown> = Promise.resolve();
  #nextFlush: Promise<void> | undefined;
  #isWriting = false;
  #isFailing = false;
  #closing: Promise<void> | undefined;

  constructor(parts: FlusherParts) {
    this.#parts = parts;
  }

  recorded(): void {
    if (++this.#waiting === 1 || this.#waiting === this.#parts.settings.flushThreshold) this.#schedule();
  }

  /** Callers that come while a flush waits for its turn share it. */
  flush(): Promise<void> {
    if (this.#closing) return Promise.reject(closed());
    return (this.#nextFlush ??= this.#inTurn(() => {
      this.#nextFlush = undefined;
      return this.#write();
    }));
  }

  /** Flushes first, so that what this process has recorded is there. */
  async read<R>(work: (store: MetricsStore) => Promise<R>): Promise<R> {
    await this.flush();
    return asOwnWork(async () => work(await this.#opened())).catch(rethrow);
  }

  prune(): Promise<void> {
    return this.read((store) => this.#inTurn(() => this.#prune(store)));
  }

  reset(): Promise<void> {
    if (this.#closing) return Promise.reject(closed());
    return this.#inTurn(async () => {
      // Written first, so that a reset which fails has thrown nothing away.
      await this.#write();
      await (await this.#opened()).clear();
    });
  }

  close(): Promise<void> {
    clearTimeout(this.#timer);
    return (this.#closing ??= this.#close());
  }

  async #close(): Promise<void> {
    const last = this.#inTurn(async () => {
      try {
        if (this.#parts.openStore) await this.#write();
      } finally {
        await (await this.#store?.catch(() => undefined))?.close?.();
      }
    });
    await within(CLOSE_DEADLINE_MS, last, () => {
      return storeFailure(new Error(`it did not answer in ${CLOSE_DEADLINE_MS / 1000}s`)) as Error;
    });
  }

  get #hasRecordings(): boolean {
    return this.#waiting > 0 || this.#holdsTotals;
  }

  #schedule(): void {
    if (this.#closing || this.#isWriting) return;
    const { settings, openStore } = this.#parts;
    const isFull = this.#waiting >= settings.flushThreshold;
    if (!isFull && !openStore) return;
    const now = performance.now();
    // After a failure the totals may be overdue, which must not make the retries any faster.
    const longest = this.#holdsTotals
      ? Math.max(this.#totalsDueAt, this.#notBefore) - now
      : settings.flushIntervalMs;
    const delay = isFull ? this.#notBefore - now : longest;
    clearTimeout(this.#timer);
    // A timer would otherwise keep the request that set it, and all that it holds.
    this.#timer = asOwnWork(() =>
      setTimeout(() => this.#flushInBackground(), Math.min(Math.max(0, delay), 2 ** 31 - 1)).unref(),
    );
  }

  #flushInBackground(): void {
    this.#inTurn(() => this.#write(performance.now() + LEAST_GAP_MS > this.#totalsDueAt)).catch(
      (error: unknown) => {
        if (!this.#isFailing) this.#parts.report(error);
        this.#isFailing = true;
      },
    );
  }

  async #write(withTotals = true): Promise<void> {
    const { settings, clock } = this.#parts;
    if (!this.#hasRecordings && !this.#unconfirmed) return;
    clearTimeout(this.#timer);
    this.#isWriting = true;
    let gapMs = settings.flushIntervalMs;
    try {
      const store = await this.#opened();
      const { cellsOf, storableRequest } = await import('./cells.js');
      this.#giveUpIfOld();
      await this.#send(store);
      if (this.#hasRecordings) {
        const time = Math.floor(clock.now());
        const recordings = this.#parts.take(withTotals);
        const cells = cellsOf(recordings, time);
        this.#waiting = 0;
        this.#holdsTotals = !withTotals;
        if (withTotals)
          this.#totalsDueAt =
            performance.now() + Math.min(cells.length * GAP_PER_CELL_MS, settings.flushIntervalMs);
        this.#unconfirmed = {
          writer: (this.#writer ??= crypto.randomUUID()),
          sequence: ++this.#sequence,
          time,
          cells,
          requests: recordings.requests.map(storableRequest),
          keepRequests: settings.maxRequests,
        };
        await this.#send(store);
      }
      this.#isFailing = false;
      gapMs = Math.min(gapMs, LEAST_GAP_MS);
      if (clock.now() - this.#prunedAt >= settings.cleanupMs)
        await this.#prune(store).catch((error: unknown) => this.#parts.report(storeFailure(error)));
    } finally {
      this.#isWriting = false;
      this.#notBefore = performance.now() + gapMs;
      if (this.#hasRecordings || this.#unconfirmed) this.#schedule();
    }
  }

  async #send(store: MetricsStore): Promise<void> {
    if (this.#unconfirmed) await store.write(this.#unconfirmed);
    this.#unconfirmed = undefined;
  }

  /** By then the store may have forgotten this writer, and would count a repeated batch twice. */
  #giveUpIfOld(): void {
    const { clock, settings, report } = this.#parts;
    if (!this.#unconfirmed || clock.now() - this.#unconfirmed.time <= settings.retryForMs) return;
    const since = new Date(this.#unconfirmed.time).toISOString();
    this.#unconfirmed = undefined;
    report(
      new TenonError(
        'E_METRICS_BATCH_EXPIRED',
        `The batch of ${since} was never confirmed, and is given up.`,
        {
          hint: 'Later recordings are kept. Raise collection.retryFor to outlast longer outages.',
        },
      ),
    );
  }

  async #prune(store: MetricsStore): Promise<void> {
    const { cutoffsAt } = await import('./cells.js');
    this.#prunedAt = Math.floor(this.#parts.clock.now());
    await store.prune(cutoffsAt(this.#prunedAt, this.#parts.settings));
  }

  #opened(): Promise<MetricsStore> {
    const open = async (): Promise<MetricsStore> =>
      (this.#parts.openStore ?? (await import('./stores/memory.js')).memoryStore)();
    return (this.#store ??= open().catch((error: unknown) => {
      this.#store = undefined;
      throw error;
    }));
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const turn = asOwnWork(() => this.#lastTurn.then(work).catch(rethrow));
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }
}

function rethrow(error: unknown): never {
  throw storeFailure(error);
}
