import type { HttpKernelOptions } from './http-kernel.js';
import { readLimits, type Limits } from './limits.js';
import { originMatcher } from './request/origins.js';
import { TrustedProxies } from './request/trusted-proxies.js';

/** A kernel's options, checked and in the form that requests use. */
export interface Settings {
  readonly limits: Limits;
  readonly proxies: TrustedProxies;
  readonly allowsSocketFrom: (origin: string) => boolean;
}

export function readSettings(options: Omit<HttpKernelOptions, 'router'>): Settings {
  return {
    limits: readLimits(options.limits),
    proxies: new TrustedProxies(options.trustedProxies),
    allowsSocketFrom: originMatcher('webSocketOrigins', options.webSocketOrigins ?? []),
  };
}
