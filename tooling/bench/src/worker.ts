// Runs one contender's workload, in slices of time that the runner asks for.
import { pathToFileURL } from 'node:url';
import { cpuMicroseconds, methods } from './agent.js';
import type { Slice, Workload } from './workload.js';

let workload: Workload;
let isAsync = false;
let index = 0;
let stride = 1;
/** Keeps each result reachable, so that the compiler cannot drop the work. */
export let lastResult: unknown;

const inContext = <Result>(work: () => Result): Result => (workload.around ? workload.around(work) : work());

async function repeat(times: number): Promise<void> {
  const end = index + times;
  if (isAsync) while (index < end) lastResult = await workload.operation(index++);
  else while (index < end) lastResult = workload.operation(index++);
}

methods.open = async ({ file, name, options }: { file: string; name: string; options: unknown }) => {
  const module = (await import(pathToFileURL(file).href)) as Record<
    string,
    (options: unknown) => Promise<Workload>
  >;
  workload = await module[name]!(options);
  await workload.prepare?.();
  const first = inContext(() => workload.operation(index++));
  isAsync = typeof (first as PromiseLike<unknown> | undefined)?.then === 'function';
  return workload.describe ? workload.describe((await first) as never) : first;
};

methods.measure = async ({
  milliseconds,
  clock,
}: {
  milliseconds: number;
  clock: keyof Slice;
}): Promise<Slice> => {
  let [cpu, wall, operations] = [0, 0, 0];
  while ((clock === 'cpu' ? cpu / 1000 : wall) < milliseconds) {
    await workload.prepare?.();
    const [cpuBefore, wallBefore] = [cpuMicroseconds(), performance.now()];
    await inContext(() => repeat(stride));
    // Work that was put off to the event loop counts too.
    await new Promise(setImmediate);
    const elapsed = performance.now() - wallBefore;
    cpu += cpuMicroseconds() - cpuBefore;
    wall += elapsed;
    operations += stride;
    // The clocks are read rarely enough to cost nothing.
    if (!workload.prepare && elapsed < 10) stride *= 2;
  }
  const items = operations * (workload.items ?? 1);
  return { cpu: cpu / items, wall: (wall * 1000) / items };
};

process.send!({ value: 'loaded' });
