/** `await` and `catch` both go through `then` on a subclass, which shows whether anyone is waiting. */
class WatchedPromise<T> extends Promise<T> {
  static override readonly [Symbol.species] = Promise;

  isAwaited = false;

  // oxlint-disable-next-line unicorn/no-thenable -- it is a promise
  override then<A = T, B = never>(
    onFulfilled?: ((value: T) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isAwaited = true;
    return super.then(onFulfilled, onRejected);
  }
}

/** Rejects for whoever awaits it. When nobody does, the failure is reported and the process lives. */
export function reportUnlessAwaited<T>(work: Promise<T>, report: (error: unknown) => void): Promise<T> {
  const watched = new WatchedPromise<T>((resolve, reject) => {
    work.then(resolve, (error: unknown) => {
      void Promise.prototype.then.call(watched, undefined, () => {
        setImmediate(() => {
          if (!watched.isAwaited) report(error);
        });
      });
      reject(error);
    });
  });
  return watched;
}
