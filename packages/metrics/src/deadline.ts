/** Stops waiting for `work` after so many milliseconds, and rejects with what `timedOut` gives. */
export function within<R>(milliseconds: number, work: Promise<R>, timedOut: () => Error): Promise<R> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(timedOut()), Math.min(milliseconds, 2 ** 31 - 1));
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
