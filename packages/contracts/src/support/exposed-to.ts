// Shared by name, since the job and its worker may come from two installed copies.
const RUN = Symbol.for('tenon.queue.run');

/** What the hook's `starting` exposed to a job that is running. Undefined at any other time. */
export function exposedTo(job: object, hookName: string): unknown {
  return (job as { [RUN]?: { exposed?: ReadonlyMap<string, unknown> } })[RUN]?.exposed?.get(hookName);
}
