import type { BatchJobs, Class, CommandBus, Dispatchable } from '@tenonjs/contracts';
import { isLike } from '../checks/subject.js';
import { show } from '../failure.js';
import {
  FakeBatchBuilder,
  FakeChainBuilder,
  snapshotOf,
  type RecordedBatch,
  type RecordedChain,
} from './fake-batches.js';
import { describeFiltered, Journal, passes, type Filter } from './journal.js';
import { overlay, realOf } from './overlay.js';
import { labelOf, notFaked, Selection, type Selected } from './selection.js';

/** A class, or an instance whose fields the job must have too. */
type Link = Class | Dispatchable;

export interface BusAssertions {
  /** Commands and jobs, however they were dispatched, except in a chain or batch. */
  dispatched<D extends object>(type: Class<D>, filter?: Filter<D>): D[];
  chained(): RecordedChain[];
  batched(filter?: Filter<RecordedBatch>): RecordedBatch[];
  assertDispatched<D extends object>(type: Class<D>, filter?: Filter<D>): void;
  assertDispatchedTimes<D extends object>(type: Class<D>, times: number, filter?: Filter<D>): void;
  /** That it would have run at once, and not through the queue. */
  assertDispatchedSync<D extends object>(type: Class<D>, filter?: Filter<D>): void;
  assertNotDispatched<D extends object>(type: Class<D>, filter?: Filter<D>): void;
  /** Chains and batches count too. */
  assertNothingDispatched(): void;
  assertChained(jobs: readonly Link[], filter?: Filter<RecordedChain>): void;
  assertNothingChained(): void;
  assertBatched(filter?: Filter<RecordedBatch>): void;
  assertBatchCount(count: number): void;
  assertNothingBatched(): void;
}

export type BusFake<Bus = CommandBus> = Bus & BusAssertions;

interface Dispatched {
  readonly value: object;
  readonly isSync: boolean;
}

/**
 * A bus that records commands, jobs, chains and batches, and runs none. Chains and batches are held back
 * whatever is selected. `queued` gives the jobs that went to a queue without passing the bus.
 */
export function fakeBus<Bus extends CommandBus>(
  bus: Bus,
  selected?: Selected<Class>,
  queued: (job?: Class) => readonly object[] = () => [],
): BusFake<Bus> {
  const real = realOf(bus);
  const selection = new Selection(selected);
  const singles = new Journal<Dispatched>(
    'dispatched',
    ({ value, isSync }) => `${show(value)} (${isSync ? 'at once' : 'queued'})`,
  );
  const chains = new Journal<RecordedChain>('chained', ({ jobs }) => show(jobs));
  const batches = new Journal<RecordedBatch>('batched', ({ name, jobs }) => `${show(name)} of ${show(jobs)}`);
  const isFaked = (value: object): boolean => selection.includes((type) => value instanceof type);
  const all = (job?: Class): Dispatched[] => [
    ...singles.entries,
    ...queued(job).map((value) => ({ value, isSync: false })),
  ];

  function intercept(method: keyof CommandBus, runsAtOnce: (value: object) => boolean) {
    return async (value: object): Promise<unknown> => {
      if (!isFaked(value)) return Reflect.apply(real[method], real, [value]);
      if (runsAtOnce(value)) return void singles.entries.push({ value, isSync: true });
      singles.addUnlessRolledBack({ value, isSync: false });
      return crypto.randomUUID();
    };
  }

  function dispatched(type: Class, filter?: Filter<object>, among?: Dispatched[]): object[] {
    if (!isFaked(Object.create(type.prototype as object) as object)) throw notFaked(type);
    const entries = among ?? ('handle' in type.prototype ? all(type) : singles.entries);
    return entries
      .map(({ value }) => value)
      .filter((value) => value instanceof type && passes(filter, value));
  }

  const batched = (filter?: Filter<RecordedBatch>): RecordedBatch[] =>
    batches.entries.filter((batch) => passes(filter, batch));
  const assertTimes = (type: Class, times: number | undefined, filter?: Filter<object>): void =>
    singles.assert(describeFiltered(labelOf(type), filter), dispatched(type, filter), times, all());

  return overlay(real, {
    dispatch: intercept('dispatch', (value) => !('handle' in value) && !Reflect.get(value, 'shouldQueue')),
    dispatchNow: intercept('dispatchNow', () => true),
    dispatchSync: intercept('dispatchSync', () => true),
    dispatchToQueue: intercept('dispatchToQueue', () => false),
    chain: (jobs: readonly Dispatchable[]) =>
      new FakeChainBuilder(jobs, (chain) => chains.addUnlessRolledBack(chain)),
    batch: (jobs: BatchJobs) => new FakeBatchBuilder(jobs, (batch) => batches.addUnlessRolledBack(batch)),
    async findBatch(id: string) {
      const [batch] = batched({ id });
      return batch ? snapshotOf(batch) : real.findBatch(id);
    },
    async batches({ limit = 50, before }: { limit?: number; before?: string } = {}) {
      const newest = batches.entries.toReversed();
      return newest
        .slice(newest.findIndex(({ id }) => id === before) + 1)
        .slice(0, limit)
        .map(snapshotOf);
    },

    dispatched: (type: Class, filter?: Filter<object>) => dispatched(type, filter),
    chained: () => [...chains.entries],
    batched,
    assertDispatched: (type: Class, filter?: Filter<object>) => assertTimes(type, undefined, filter),
    assertDispatchedTimes: assertTimes,
    assertDispatchedSync(type: Class, filter?: Filter<object>) {
      const found = dispatched(
        type,
        filter,
        singles.entries.filter(({ isSync }) => isSync),
      );
      singles.assert(`${describeFiltered(labelOf(type), filter)}, to run at once,`, found, undefined, all());
    },
    assertNotDispatched: (type: Class, filter?: Filter<object>) => assertTimes(type, 0, filter),
    assertNothingDispatched() {
      singles.assertEmpty(all());
      chains.assertEmpty();
      batches.assertEmpty();
    },
    assertChained(links: readonly Link[], filter?: Filter<RecordedChain>) {
      const found = chains.entries.filter((chain) => consistsOf(chain, links) && passes(filter, chain));
      const names = links.map((link) => (typeof link === 'function' ? link.name : show(link)));
      chains.assert(describeFiltered(`[${names.join(', ')}]`, filter), found);
    },
    assertNothingChained: () => chains.assertEmpty(),
    assertBatched: (filter?: Filter<RecordedBatch>) =>
      batches.assert(describeFiltered('A batch', filter), batched(filter)),
    assertBatchCount: (count: number) => batches.assert('A batch', batches.entries, count),
    assertNothingBatched: () => batches.assertEmpty(),
  }) as unknown as BusFake<Bus>;
}

function consistsOf({ jobs }: RecordedChain, links: readonly Link[]): boolean {
  const fits = (job: object, link: Link): boolean =>
    typeof link === 'function'
      ? job instanceof link
      : job instanceof link.constructor && isLike({ ...job }, { ...link });
  return jobs.length === links.length && jobs.every((job, index) => fits(job, links[index]!));
}
