import { closedAt, type BatchRecord, type BatchStep, type BatchStore, type PruneLimits } from '../store.js';

interface Entry {
  record: BatchRecord;
  readonly steps: Map<string, BatchStep>;
}

class MemoryStore implements BatchStore {
  readonly #entries = new Map<string, Entry>();
  #lastTurn: Promise<unknown> = Promise.resolve();

  /** Writers take turns. Nothing can fail halfway, so there is nothing to roll back. */
  transaction<R>(work: () => Promise<R>): Promise<R> {
    const turn = this.#lastTurn.then(work);
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  async create(record: BatchRecord): Promise<void> {
    this.#entries.set(record.id, { record: { ...record }, steps: new Map() });
  }

  async lock(id: string): Promise<BatchRecord | undefined> {
    return (await this.find([id]))[0];
  }

  async update(record: BatchRecord): Promise<void> {
    this.#entries.get(record.id)!.record = { ...record };
  }

  async delete(ids: readonly string[]): Promise<void> {
    for (const id of ids) this.#entries.delete(id);
  }

  async find(ids: readonly string[]): Promise<BatchRecord[]> {
    return ids.flatMap((id) => {
      const entry = this.#entries.get(id);
      return entry ? [{ ...entry.record }] : [];
    });
  }

  newest(limit: number, before?: string): Promise<BatchRecord[]> {
    const ids = this.#idsOf(({ id, kind }) => kind === 'batch' && (before === undefined || id < before));
    return this.find(ids.sort().reverse().slice(0, limit));
  }

  async prunable({ finishedBy, unfinishedBy = -Infinity }: PruneLimits, limit: number): Promise<string[]> {
    return this.#idsOf((record) => {
      const closed = closedAt(record);
      return closed === undefined ? record.createdAt <= unfinishedBy : closed <= finishedBy;
    }).slice(0, limit);
  }

  async step(id: string, key: string): Promise<BatchStep | undefined> {
    return this.#entries.get(id)?.steps.get(key);
  }

  async addSteps(id: string, steps: readonly BatchStep[]): Promise<void> {
    for (const step of steps) this.#entries.get(id)!.steps.set(step.key, step);
  }

  updateStep(id: string, step: BatchStep): Promise<void> {
    return this.addSteps(id, [step]);
  }

  #idsOf(matches: (record: BatchRecord) => boolean): string[] {
    return [...this.#entries.values()].filter(({ record }) => matches(record)).map(({ record }) => record.id);
  }
}

/** Keeps batches and chains in this process, for tests and for workers that run beside the dispatcher. */
export function memoryStore(): BatchStore {
  return new MemoryStore();
}
