import {
  AuthenticationFailed,
  AuthorizationDenied,
  DeprecatedRouteUsed,
  OutgoingRequestFailed,
  OutgoingRequestSlow,
  RateLimitExceeded,
  RequestHandled,
  RequestRefused,
  type LogLevel,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { rounded } from '../figures.js';
import type { On } from './failures.js';
import type { Parts, Write } from './options.js';
import { clientOf, safePath } from './request-facts.js';

const MAX_PER_SECOND = 50;

/**
 * Any client can cause these lines, and must not be able to fill the disk or push out all others. Each level
 * has its own ration, or lines that the logger drops would use up that of the graver ones.
 */
function rationed(type: string, write: Write): Write {
  const rations: Partial<Record<LogLevel, { startedAt: number; count: number; suppressed: number }>> = {};
  return (level, message, context) => {
    const now = performance.now();
    const ration = (rations[level] ??= { startedAt: now, count: 0, suppressed: 0 });
    if (now - ration.startedAt >= 1000) [ration.startedAt, ration.count] = [now, 0];
    if (++ration.count > MAX_PER_SECOND) {
      ration.suppressed++;
      return;
    }
    const suppressed = ration.suppressed || undefined;
    ration.suppressed = 0;
    write(level, message, { type, ...context, suppressed });
  };
}

const shown = (path: string | undefined): string | undefined => path && safePath(path).slice(0, 1000);

export function logIncoming(on: On, write: Write, parts: Parts): void {
  if (parts.protocolErrors) {
    const log = rationed('protocol_error', write);
    on(RequestRefused, ({ status, code, method, path, ip }) => {
      const level = status === 404 || status === 405 ? 'info' : 'warning';
      log(level, 'A request was refused.', { status, code, method, path: shown(path), ip });
    });
  }
  if (parts.authFailures) {
    const log = rationed('auth_failure', write);
    on(AuthenticationFailed, ({ guard, reason, ip, path }) => {
      const userAgent = currentContext().request?.header('user-agent')?.slice(0, 300);
      const context = { guard, reason, ip, path: shown(path), userAgent };
      log(reason === 'missing' ? 'info' : 'warning', 'Authentication failed.', context);
    });
    on(AuthorizationDenied, ({ ability, userId }) => {
      const path = shown(currentContext().request?.path);
      log('notice', 'An action was denied.', { ability, ...clientOf(), userId, path });
    });
  }
  if (parts.rateLimits) {
    const log = rationed('rate_limit', write);
    on(RateLimitExceeded, ({ use: { rule, client, route, ip, limit, windowSeconds }, retryAfterSeconds }) => {
      const context = { rule, client, route, ip, limit, windowSeconds, retryAfterSeconds };
      log('warning', 'A rate limit was exceeded.', context);
    });
  }
  if (parts.deprecations) {
    const log = rationed('deprecation', write);
    on(DeprecatedRouteUsed, ({ method, route, details }) =>
      log('warning', 'A deprecated route was used.', { method, route, ...details, ...clientOf() }),
    );
  }
  if (parts.slowRequests.enabled) {
    const { thresholdMs, level } = parts.slowRequests;
    on(RequestHandled, (event) => {
      if (event.milliseconds < thresholdMs) return;
      const { method, path, route, status, milliseconds, requestId } = event;
      const facts = { method, path: shown(path), route, status, milliseconds: rounded(milliseconds) };
      write(level, 'A request was slow.', {
        type: 'slow_request',
        requestId,
        ...facts,
        thresholdMs,
        ...clientOf(),
      });
    });
  }
}

export function logOutgoing(on: On, write: Write, { httpClient }: Parts): void {
  if (httpClient.failures) {
    on(OutgoingRequestFailed, ({ call, reason, error }) => {
      const facts = { ...call, milliseconds: rounded(call.milliseconds), reason, error };
      write('error', 'An outgoing request failed.', { type: 'http_client_failure', ...facts });
    });
  }
  if (httpClient.slow) {
    on(OutgoingRequestSlow, ({ call, thresholdMs }) => {
      const facts = { ...call, milliseconds: rounded(call.milliseconds), thresholdMs };
      write('warning', 'An outgoing request was slow.', { type: 'http_client_slow', ...facts });
    });
  }
}
