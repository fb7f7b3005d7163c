import { createHash } from 'node:crypto';

export const JOBS_IN_A_TRANSACTION = 10;
export const PRODUCERS = 2;

const SHAPES = ['jobs', 'unawaited jobs', 'listeners', 'chain', 'batch', 'batch of chains'] as const;

export type Shape = (typeof SHAPES)[number];

/** The same for every process and every run with that seed. From 0 up to `below`. */
export function draw(seed: number, label: string, below: number): number {
  return createHash('sha256').update(`${seed}:${label}`).digest().readUInt32BE() % below;
}

export function shapeOf(seed: number, transaction: number): Shape {
  return SHAPES[draw(seed, `shape ${transaction}`, SHAPES.length)] ?? 'jobs';
}

/** Exactly one in every ten. */
export function rollsBack(seed: number, transaction: number): boolean {
  return transaction % 10 === draw(seed, `rollback ${Math.floor(transaction / 10)}`, 10);
}

export function isBatch(shape: Shape): boolean {
  return shape.startsWith('batch');
}

/** What a transaction's jobs write to the ledger. `attempt` tells it from a try that a crash undid. */
export function marksOf(attempt: string): string[] {
  return Array.from({ length: JOBS_IN_A_TRANSACTION }, (_, index) => `${attempt} ${index}`);
}

export function batchMarkOf(attempt: string): string {
  return `${attempt} finally`;
}
