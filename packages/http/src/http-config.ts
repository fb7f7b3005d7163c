import type { HttpLimits } from './limits.js';

export interface HttpConfig {
  port: number;
  host: string;
  limits: HttpLimits;
}

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    http: HttpConfig;
  }
}
