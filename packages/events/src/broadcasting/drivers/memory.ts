import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { BroadcastDriver, DriverListener } from '../driver.js';

/** Reaches the broadcasters that share this driver, and no other process. */
export function memoryDriver(options: Record<string, never> = {}): BroadcastDriver {
  refuseUnknownOptions('The memory broadcast driver', options, []);
  const listeners = new Set<DriverListener>();
  return {
    async publish(texts) {
      for (const listener of listeners) for (const text of texts) listener.receive(text);
    },
    async listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    close() {},
  };
}
