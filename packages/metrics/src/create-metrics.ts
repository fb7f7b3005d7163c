import type { Clock, MetricsStore } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption } from './errors.js';
import { MetricsService } from './metrics-service.js';
import { POLICY_SECTIONS, settingsOf, type MetricsPolicy } from './settings.js';

export interface MetricsOptions extends MetricsPolicy {
  /** A store, or a function that opens one on first use. It is closed with the metrics. Memory by default. */
  store?: MetricsStore | (() => MetricsStore | Promise<MetricsStore>) | undefined;
  clock?: Clock | undefined;
  /** Hears of failures in the background. By default each is a process warning. */
  onError?: ((error: unknown) => void) | undefined;
}

export function createMetrics(options: MetricsOptions = {}): MetricsService {
  refuseUnknownOptions('createMetrics()', options, ['store', 'clock', 'onError', ...POLICY_SECTIONS]);
  const { store, clock = { now: () => Date.now() }, onError = warn } = options;
  if (store !== undefined && typeof store !== 'function' && typeof store?.write !== 'function')
    throw invalidOption('store', store, 'the result of databaseStore() or memoryStore()');
  if (typeof clock?.now !== 'function') throw invalidOption('clock', clock, 'an object with now()');
  if (typeof onError !== 'function') throw invalidOption('onError', onError, 'a function');
  return new MetricsService({
    settings: settingsOf(options),
    clock,
    openStore: typeof store === 'object' ? () => store : store,
    report(error) {
      try {
        onError(error);
      } catch {
        warn(error);
      }
    },
  });
}

function warn(error: unknown): void {
  process.emitWarning(error as Error);
}
