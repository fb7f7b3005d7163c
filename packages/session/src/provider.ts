import type { ServiceProvider } from '@tenonjs/contracts';

export class SessionServiceProvider implements ServiceProvider {
  readonly commands = [];
}
