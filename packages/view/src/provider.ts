import type { ServiceProvider } from '@tenonjs/contracts';

export class ViewServiceProvider implements ServiceProvider {
  readonly commands = [];
}
