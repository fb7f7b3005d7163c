import { CacheRepository, defineCommand, type Command, type CommandIO } from '@tenonjs/contracts';

const KEY = 'queue:restart';
const INTERVAL_MS = 1000;

export const restartCommand: Command = defineCommand({
  name: 'queue:restart',
  description: 'Ask the running workers to finish their jobs and exit',
  inject: [CacheRepository],
  async handle({ io }, cache) {
    // Not a time, which the clocks of two machines would disagree on.
    if (!(await cache.forever(KEY, crypto.randomUUID())) || (await cache.missing(KEY))) {
      io.error('The cache store keeps nothing, so no worker can be told.');
      return 1;
    }
    io.success('Workers that share this cache will finish their jobs and exit.');
    return 0;
  },
});

/** Calls `stop` after the next `queue:restart`. Gives a function that ends the watch. */
export async function watchForRestart(
  cache: CacheRepository,
  io: CommandIO,
  stop: () => void,
): Promise<() => void> {
  let known: { mark: unknown } | undefined;
  let isFailing = false;
  let isOver = false;
  let timer: NodeJS.Timeout | undefined;
  const look = async (): Promise<void> => {
    try {
      const mark = await cache.get(KEY);
      isFailing = false;
      known ??= { mark };
      // A cleared cache is no request to restart.
      if (mark !== undefined && mark !== known.mark) {
        io.info('Stopping for queue:restart.');
        return stop();
      }
    } catch (error) {
      if (!isFailing && !isOver) io.warn(`Cannot hear of queue:restart for now: ${(error as Error).message}`);
      isFailing = true;
    }
    if (!isOver) timer = setTimeout(() => void look(), INTERVAL_MS);
  };
  await look();
  return () => {
    isOver = true;
    clearTimeout(timer);
  };
}
