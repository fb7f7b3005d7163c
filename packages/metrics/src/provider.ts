import type { ServiceProvider } from '@tenonjs/contracts';

export class MetricsServiceProvider implements ServiceProvider {
  readonly commands = [];
}
