// Preloaded into every measured process, where it answers the runner's calls.
import type { Session } from 'node:inspector/promises';

export interface Call {
  readonly method: string;
  readonly argument: unknown;
}

export type Reply = { readonly value: unknown } | { readonly error: string };

let profiler: Session | undefined;

export function cpuMicroseconds(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

async function startProfile(): Promise<void> {
  profiler = new (await import('node:inspector/promises')).Session();
  profiler.connect();
  await profiler.post('Profiler.enable');
  await profiler.post('Profiler.start');
}

async function saveProfile(file: string): Promise<void> {
  const { profile } = await profiler!.post('Profiler.stop');
  (await import('node:fs')).writeFileSync(file, JSON.stringify(profile));
}

/** An entry file may add its own. */
export const methods: Record<string, (argument: never) => unknown> = {
  cpu: cpuMicroseconds,
  memory: () => process.memoryUsage.rss(),
  startProfile,
  saveProfile,
};

async function answer({ method, argument }: Call): Promise<Reply> {
  try {
    return { value: (await methods[method]!(argument as never)) ?? null };
  } catch (error) {
    return { error: (await import('node:util')).inspect(error) };
  }
}

process.on('message', (call: Call) => void answer(call).then((reply) => process.send!(reply)));
process.on('disconnect', () => process.exit(1));
if (process.env.BENCH_PROFILE_START) await startProfile();
