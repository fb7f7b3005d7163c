import type { Resolver } from '@tenonjs/contracts';
import type { Carried } from './carried.js';
import type { Site } from './site.js';
import type { Slot, Store } from './store.js';

/** The state of one resolution. Overlapping requests share plans, and never this. */
export interface Run {
  readonly scope: Store | undefined;
  readonly context: unknown;
  /** Whether the caller can wait for an async factory. */
  readonly canWait: boolean;
  /** The shared value that is being built, if any. */
  readonly slot: Slot | undefined;
}

export type Plan = (run: Run) => Carried;

/** Is given a plan's value once no scope or context can change it. */
export type Settle = (carried: Carried) => void;

/** A resolver for one call of a factory. Once released, it acts like the container. */
export interface FactoryResolver extends Resolver {
  release(): void;
}

/** Makes the resolvers for the factory at a site. */
export type ResolverSource = (site: Site) => (run: Run) => FactoryResolver;
