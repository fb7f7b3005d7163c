import type { PresenceVerifier, RequestAuth } from '@tenonjs/contracts';
import type { DnsResolver } from './dns-resolver.js';
import type { CustomRule } from './validator.js';

/** The provider fills this in, so that the engine reaches the running application without importing Node. */
export const ambient: {
  presence?: () => PresenceVerifier | undefined;
  dns?: () => DnsResolver | undefined;
  auth?: () => Pick<RequestAuth, 'verifyPassword'> | undefined;
  now?: () => number | undefined;
  rule?: (name: string) => CustomRule | undefined;
} = {};
