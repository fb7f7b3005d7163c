import type { ServiceProvider } from '@tenonjs/contracts';

export class NotificationServiceProvider implements ServiceProvider {
  readonly commands = [];
}
