import { isIPv4 } from 'node:net';
import type { TenonError } from '@tenonjs/contracts';
import { unreachable } from '../../errors.js';

export function isLoopback(host: string): boolean {
  return isIPv4(host) ? host.startsWith('127.') : ['localhost', '::1'].includes(host.toLowerCase());
}

export function connectError(target: string, cause: unknown): TenonError {
  if ((cause as { code?: string }).code !== 'PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED')
    return unreachable(target, cause);
  // The library's own message advises options that this driver does not have.
  return unreachable(
    target,
    new Error("MySQL needs TLS to check this account's password.", { cause }),
    "Set ssl, or add ?sslmode=require to the URL. MySQL's own self-signed certificate needs ?sslmode=no-verify.",
  );
}
