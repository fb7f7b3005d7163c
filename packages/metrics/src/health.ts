import {
  TenonError,
  type Duration,
  type Health,
  type HealthCheck,
  type HealthCheckOptions,
  type HealthReport,
  type HealthResult,
} from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { within } from './deadline.js';
import { invalidOption, reasonOf } from './errors.js';
import { asOwnWork } from './own-work.js';
import { flag, span } from './settings.js';

export interface HealthOptions {
  /** For a check that names none. 3 seconds by default. */
  timeout?: Duration | (string & {}) | undefined;
}

interface Entry {
  readonly check: HealthCheck;
  readonly critical: boolean;
  readonly timeoutMs: number;
}

export function createHealth(options: HealthOptions = {}): Health {
  refuseUnknownOptions('createHealth()', options, ['timeout']);
  const defaultTimeoutMs = span('health.timeout', options.timeout ?? 3);
  const entries = new Map<string, Entry>();
  let running: Promise<HealthReport> | undefined;

  async function runAll(): Promise<HealthReport> {
    const checks = await Promise.all(Array.from(entries, ([name, entry]) => runCheck(name, entry)));
    const failed = checks.filter(({ ok }) => !ok);
    if (failed.some(({ critical }) => critical)) return { status: 'failing', checks };
    return { status: failed.length > 0 ? 'degraded' : 'ok', checks };
  }

  return {
    add(name: string, check: HealthCheck, given: HealthCheckOptions = {}): void {
      if (typeof name !== 'string' || name === '') throw invalidOption('name', name, "the check's name");
      if (typeof check !== 'function') throw invalidOption('check', check, 'a function');
      refuseUnknownOptions(`The health check ${name}`, given, ['critical', 'timeout']);
      const timeoutMs = given.timeout === undefined ? defaultTimeoutMs : span('timeout', given.timeout);
      entries.set(name, { check, critical: flag('critical', given.critical ?? true), timeoutMs });
      running = undefined;
    },

    // Anyone may ask for readiness, so callers that overlap share one run.
    check(): Promise<HealthReport> {
      if (running) return running;
      const run = asOwnWork(runAll).finally(() => {
        if (running === run) running = undefined;
      });
      return (running = run);
    },
  };
}

async function runCheck(name: string, { check, critical, timeoutMs }: Entry): Promise<HealthResult> {
  const started = performance.now();
  const abort = new AbortController();
  const result = (ok: boolean, message: string | undefined): HealthResult => {
    return { name, ok, critical, milliseconds: Math.round((performance.now() - started) * 10) / 10, message };
  };
  try {
    const answer = await within(timeoutMs, (async () => check(abort.signal))(), () => {
      abort.abort(new TenonError('E_HEALTH_TIMEOUT', `${name} did not answer in ${timeoutMs / 1000}s.`));
      return abort.signal.reason as Error;
    });
    return result(answer !== false, typeof answer === 'string' ? answer : undefined);
  } catch (error) {
    return result(false, reasonOf(error));
  }
}
