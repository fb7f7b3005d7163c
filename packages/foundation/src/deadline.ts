/** Stops waiting for `work` after a time. The work itself goes on. */
export async function within<T>(milliseconds: number, work: Promise<T>, failure: () => Error): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_resolve, reject) => {
    // A longer delay overflows setTimeout, which then fires at once.
    timer = setTimeout(() => reject(failure()), Math.min(milliseconds, 2 ** 31 - 1));
  });
  try {
    return await Promise.race([work, deadline]);
  } finally {
    clearTimeout(timer);
  }
}
