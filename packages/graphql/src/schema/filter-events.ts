/** It is not a generator, so that `return()` reaches the source even while a read is pending. */
export function filterEvents<Event>(
  source: AsyncIterable<Event>,
  keep: (event: Event) => boolean | PromiseLike<boolean>,
): AsyncIterable<Event> {
  const events = source[Symbol.asyncIterator]();
  let isEnded = false;
  const filtered: AsyncIterator<Event> = {
    async next() {
      for (;;) {
        const step = await events.next();
        if (step.done || isEnded) return { done: true, value: undefined };
        if (await keep(step.value)) return step;
      }
    },
    async return() {
      isEnded = true;
      await events.return?.();
      return { done: true, value: undefined };
    },
  };
  return { [Symbol.asyncIterator]: () => filtered };
}
