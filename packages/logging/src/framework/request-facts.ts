import type { Application, HttpRequest, LogContext } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { percentDecoded, SecretKeys } from '../secret-keys.js';

const usualSecrets = new SecretKeys();
const secretsByApp = new WeakMap<Application, SecretKeys>();

function currentSecrets(): SecretKeys {
  const { app } = currentContext();
  if (app === undefined) return usualSecrets;
  if (!secretsByApp.has(app)) secretsByApp.set(app, new SecretKeys(app.config.get('logging')?.redact));
  return secretsByApp.get(app)!;
}

/** In `/reset/:token`, the path itself holds a secret. */
export function safePath(path: string, request = currentContext().request): string {
  const secrets = currentSecrets();
  const values = Object.entries(request?.params ?? {}).flatMap(([name, value]) =>
    value && secrets.has(name) ? [value] : [],
  );
  if (values.length === 0) return path;
  // A path keeps escapes such as `%2B`, which its parameters have decoded.
  let safe = `${percentDecoded(path)}/`;
  for (const value of values.sort((a, b) => b.length - a.length)) {
    const whole = `/${value}/`;
    if (!safe.includes(whole)) safe = safe.replaceAll(value, 'Redacted');
    // Twice, since neighbours share a slash.
    else safe = safe.replaceAll(whole, '/Redacted/').replaceAll(whole, '/Redacted/');
  }
  return safe.slice(0, -1);
}

export function clientOf(request: HttpRequest | undefined = currentContext().request): LogContext {
  return { ip: request?.ip, userId: request?.state.auth?.user?.id };
}
