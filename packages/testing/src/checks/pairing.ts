/**
 * Gives each of `wanted` a partner of its own among `offered`, and returns those that are left over
 * on each side. An earlier pair is broken up when that makes room, which a greedy search would miss.
 */
export function leftUnpaired<W, O>(
  wanted: readonly W[],
  offered: readonly O[],
  fits: (wanted: W, offered: O) => boolean,
): { wanted: W[]; offered: O[] } {
  const candidates = wanted.map((): number[] => []);
  // Plain loops: `fits` may come back here a thousand levels deep, and callbacks would overflow the stack.
  for (let one = 0; one < wanted.length; one++) {
    for (let other = 0; other < offered.length; other++) {
      if (fits(wanted[one]!, offered[other]!)) candidates[one]!.push(other);
    }
  }
  const holderOf = new Map<number, number>();
  const partnerOf = new Map<number, number>();

  function place(start: number): boolean {
    const reachedFrom = new Map<number, number>();
    const seekers = [start];
    for (const seeker of seekers) {
      for (const candidate of candidates[seeker]!) {
        if (reachedFrom.has(candidate)) continue;
        reachedFrom.set(candidate, seeker);
        const holder = holderOf.get(candidate);
        if (holder !== undefined) {
          seekers.push(holder);
          continue;
        }
        // Everyone on the way back to `start` moves on by one.
        for (let free: number | undefined = candidate; free !== undefined;) {
          const taker: number = reachedFrom.get(free)!;
          const given: number | undefined = partnerOf.get(taker);
          holderOf.set(free, taker);
          partnerOf.set(taker, free);
          free = given;
        }
        return true;
      }
    }
    return false;
  }

  return {
    wanted: wanted.filter((_, index) => !place(index)),
    offered: offered.filter((_, index) => !holderOf.has(index)),
  };
}
