/** Query builders and promises of another realm are not instances of `Promise`, and must be awaited too. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}
