import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until `probe` gives something truthy. The deadline only ends a hang; it measures nothing. */
export async function waitUntil<T>(
  what: string,
  probe: () => T | Promise<T>,
  seconds = 45,
): Promise<Exclude<T, false | null | undefined>> {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    const found = await probe();
    if (found) return found as Exclude<T, false | null | undefined>;
    if (Date.now() > deadline) throw new Error(`Gave up after ${seconds}s of waiting until ${what}.`);
    await sleep(20);
  }
}
