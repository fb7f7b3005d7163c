import { CacheRepository as Contract, type Token } from '@tenonjs/contracts';

export interface CacheRepository extends Contract, AsyncDisposable {
  /** Removes expired entries and those of flushed tags now, and gives how many. It also happens by itself. */
  prune(): Promise<number>;
  /** Gives work that is under way five seconds to end, then closes the driver. */
  close(): Promise<void>;
}

export const CacheRepository = Contract as Token<CacheRepository>;
