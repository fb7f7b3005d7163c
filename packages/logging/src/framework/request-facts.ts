import type { HttpRequest, LogContext } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { SecretKeys } from '../secret-keys.js';

const secrets = new SecretKeys();

/** In `/reset/:token`, the path itself holds a secret. */
export function safePath(path: string, request = currentContext().request): string {
  let safe = path;
  for (const [name, value] of Object.entries(request?.params ?? {})) {
    if (value && secrets.has(name)) safe = safe.replaceAll(value, 'Redacted');
  }
  return safe;
}

export function clientOf(request: HttpRequest | undefined = currentContext().request): LogContext {
  return { ip: request?.ip, userId: request?.state.auth?.user?.id };
}
