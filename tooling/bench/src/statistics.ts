export interface Spread {
  readonly median: number;
  readonly min: number;
  readonly max: number;
}

/** The cost of each round, by contender. */
export type Costs = Readonly<Record<string, readonly number[]>>;

export interface Comparison {
  readonly work: string;
  readonly unit: 'µs CPU' | 'µs wall' | 'MB';
  readonly costs: Costs;
  /** The contender that is judged: Tenon, unless another is named. */
  readonly subject?: string;
  /** The subject is held against the cheapest of these. Other contenders are only shown. */
  readonly peers: readonly string[];
  readonly target?: number | undefined;
}

export interface Verdict {
  readonly work: string;
  readonly unit: Comparison['unit'];
  readonly subject: string;
  readonly peer: string;
  readonly ratio: Spread;
  readonly target: number | null;
  readonly met: boolean | null;
  /** `ratio` is the subject's cost over this contender's. */
  readonly contenders: Readonly<Record<string, { cost: number; ratio: Spread; rounds: readonly number[] }>>;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  if (low === undefined || high === undefined) throw new Error('Nothing was measured.');
  return (low + high) / 2;
}

/** Divides round by round, so that a slow moment of the machine cancels out. */
export function pairedRatio(subject: readonly number[], peer: readonly number[]): Spread {
  if (subject.length !== peer.length) throw new Error('The contenders ran different numbers of rounds.');
  if (![...subject, ...peer].every((cost) => cost > 0 && Number.isFinite(cost))) {
    throw new Error('A round has no usable cost.');
  }
  const ratios = subject.map((cost, round) => cost / peer[round]!);
  return { median: median(ratios), min: Math.min(...ratios), max: Math.max(...ratios) };
}

export function judge({ work, unit, costs, subject = 'Tenon', peers, target }: Comparison): Verdict {
  const roundsOf = (name: string): readonly number[] => {
    if (!costs[name]) throw new Error(`${name} was not measured.`);
    return costs[name];
  };
  const against = (name: string): Spread => pairedRatio(roundsOf(subject), roundsOf(name));
  const peer = peers.reduce((best, name) => (against(name).median > against(best).median ? name : best));
  const ratio = against(peer);
  const contenders = Object.fromEntries(
    Object.entries(costs).map(([name, rounds]) => [
      name,
      { cost: median(rounds), ratio: against(name), rounds },
    ]),
  );
  const met = target === undefined ? null : ratio.median <= target;
  return { work, unit, subject, peer, ratio, target: target ?? null, met, contenders };
}
