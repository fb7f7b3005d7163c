import type { Gate } from '@tenonjs/auth';

// The page on auth declares abilities, after which the compiler knows no others.
declare module '@tenonjs/auth' {
  interface Abilities {
    'system.metrics.view': [];
    'system.metrics.admin': [];
  }
}

export declare const gate: Gate;
export declare const invoice: { id: number };
export declare function render(invoice: { id: number }): Promise<Uint8Array>;
