import type { Handles, JobMiddleware, JobOptions } from '../job-types.js';
import { invalidOption } from '../option-checks.js';

/** Runs `handle` inside the job's middleware. Gives its result, if it was reached. */
export async function throughMiddleware(job: Handles & JobOptions, handle: () => unknown): Promise<unknown> {
  const option = `${job.constructor.name}.middleware`;
  if (typeof job.middleware !== 'function')
    throw invalidOption(option, Reflect.get(job, 'middleware'), 'a method that returns a list');
  const layers: readonly JobMiddleware[] = job.middleware();
  if (!Array.isArray(layers)) throw invalidOption(`The result of ${option}()`, layers, 'a list');

  let result: unknown;
  const enter = async (index: number): Promise<void> => {
    if (index === layers.length) return void (result = await handle());
    const layer = layers[index] as JobMiddleware;
    let unfinished: Promise<void> | undefined;
    const next = (): Promise<void> => {
      const inner = enter(index + 1);
      const forget = (): void => void (unfinished = undefined);
      inner.then(forget, forget);
      return (unfinished = inner);
    };
    if (typeof layer === 'function') await layer(job as never, next);
    else if (typeof layer?.handle === 'function') await layer.handle(job as never, next);
    else
      throw invalidOption(`An entry of ${option}()`, layer, 'a function, or an object with a handle method');
    // A middleware that forgot to await `next` must not get the job acknowledged while it runs.
    await unfinished;
  };
  await enter(0);
  return result;
}
