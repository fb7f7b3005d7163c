import type { ServiceProvider } from '@tenonjs/contracts';

export class AuthServiceProvider implements ServiceProvider {
  readonly commands = [];
}
