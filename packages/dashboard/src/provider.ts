import type { ServiceProvider } from '@tenonjs/contracts';

export class DashboardServiceProvider implements ServiceProvider {
  readonly commands = [];
}
