import type { PresenceVerifier } from '@tenonjs/contracts';
import type { CustomRule } from './validator.js';

/** The provider fills this in, so that the engine reaches the running application without importing Node. */
export const ambient: {
  presence?: () => PresenceVerifier | undefined;
  rule?: (name: string) => CustomRule | undefined;
} = {};
