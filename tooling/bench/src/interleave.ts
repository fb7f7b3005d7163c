import { requireAgreement } from './agreement.js';
import type { MeasuredProcess } from './measured-process.js';
import type { Comparison } from './statistics.js';
import { benchPath, type Trial } from './trial.js';
import type { Slice } from './workload.js';

export interface Contender {
  readonly file: string;
  /** The export that makes the workload. */
  readonly name: string;
  readonly options: object;
  readonly isTenon: boolean;
}

export const tenon = (module: string, name: string, options: object = {}): Contender => ({
  file: benchPath(`dist/tenon/${module}.js`),
  name,
  options,
  isTenon: true,
});

export const peer = (module: string, name: string, options: object = {}): Contender => ({
  file: benchPath(`peers/dist/${module}.js`),
  name,
  options,
  isTenon: false,
});

export interface Contest {
  readonly contenders: Readonly<Record<string, Contender>>;
  readonly expected: unknown;
  readonly clock?: 'cpu' | 'wall';
  /** For operations that take about a second: fewer rounds. */
  readonly isLong?: boolean;
}

/** Each round starts with the next contender, so that none always follows the same one. */
export function inTurn<Item>(items: readonly Item[], round: number): Item[] {
  const first = round % items.length;
  return [...items.slice(first), ...items.slice(0, first)];
}

/** Runs each contender in a process of its own, one at a time, in short turns. */
export async function interleave(
  trial: Trial,
  contest: Contest,
): Promise<Pick<Comparison, 'costs' | 'unit'>> {
  const { contenders, expected, clock = 'cpu', isLong = false } = contest;
  const rounds = trial.quick ? (isLong ? 3 : 7) : isLong ? 5 : 15;
  // On one core, the compiler needs three seconds or so to finish with a contender's code.
  const [warmUpMs, sliceMs] = trial.quick ? [600, 60] : [5000, 120];
  // Wall time includes what Redis and other threads do meanwhile, so it is measured on all cores.
  const core = clock === 'cpu' ? 'measured' : undefined;

  const measure = (child: MeasuredProcess, milliseconds: number): Promise<Slice> =>
    child.call('measure', { milliseconds, clock });

  const children: MeasuredProcess[] = [];
  const results: Record<string, unknown> = {};
  for (const [label, { file, name, options }] of Object.entries(contenders)) {
    const child = trial.start(label, [benchPath('dist/worker.js')], { core });
    await child.reply();
    results[label] = await child.call('open', {
      file,
      name,
      options: { ...options, folder: trial.newFolder() },
    });
    children.push(child);
  }
  requireAgreement(expected, results);

  for (const child of children) await measure(child, warmUpMs);
  const costs: Record<string, number[]> = {};
  for (let round = 0; round < rounds; round++) {
    for (const child of inTurn(children, round)) {
      (costs[child.name] ??= []).push((await measure(child, sliceMs))[clock]);
    }
  }
  for (const child of children.filter(({ name }) => contenders[name]?.isTenon)) {
    await trial.profileDuring([child], () => measure(child, 3000));
  }
  for (const child of children) await child.stop();
  return { costs, unit: clock === 'cpu' ? 'µs CPU' : 'µs wall' };
}
