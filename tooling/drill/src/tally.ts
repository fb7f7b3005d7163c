import { batchMarkOf, isBatch, JOBS_IN_A_TRANSACTION, marksOf, shapeOf } from './plan.js';

/** The row that each transaction writes beside its jobs, so the database itself says what committed. */
export interface Commit {
  readonly number: number;
  readonly attempt: string;
}

export interface Tally {
  readonly committed: number;
  readonly ran: number;
  readonly lost: number;
  /** Jobs that ran although their transaction never committed. */
  readonly uncommittedRan: number;
  readonly repeats: number;
  readonly chainsOutOfOrder: number;
  readonly batches: number;
  readonly batchesFinished: number;
}

export function tally(seed: number, commits: readonly Commit[], marks: readonly string[]): Tally {
  const firstRun = new Map<string, number>();
  for (const [position, mark] of marks.entries()) if (!firstRun.has(mark)) firstRun.set(mark, position);

  const attempts = new Set(commits.map(({ attempt }) => attempt));
  const committed = commits.length * JOBS_IN_A_TRANSACTION;
  const ran = commits.flatMap(({ attempt }) => marksOf(attempt)).filter((mark) => firstRun.has(mark)).length;
  const batches = commits.filter(({ number }) => isBatch(shapeOf(seed, number)));
  const chains = commits.filter(({ number }) => shapeOf(seed, number) === 'chain');
  const positions = ({ attempt }: Commit): number[] =>
    marksOf(attempt).map((mark) => firstRun.get(mark) ?? Infinity);

  return {
    committed,
    ran,
    lost: committed - ran,
    uncommittedRan: [...firstRun.keys()].filter((mark) => !attempts.has(mark.split(' ')[0] ?? '')).length,
    repeats: marks.length - firstRun.size,
    chainsOutOfOrder: chains.filter((chain) =>
      positions(chain).some((position, index, all) => position < (all[index - 1] ?? 0)),
    ).length,
    batches: batches.length,
    // A callback that ran before the batch's last job does not count.
    batchesFinished: batches.filter(
      (batch) => (firstRun.get(batchMarkOf(batch.attempt)) ?? -1) > Math.max(...positions(batch)),
    ).length,
  };
}

export function isSound(found: Tally): boolean {
  const faults = found.lost + found.uncommittedRan + found.chainsOutOfOrder;
  return found.committed > 0 && faults === 0 && found.batchesFinished === found.batches;
}
