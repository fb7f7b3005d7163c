import type { ServiceProvider } from '@tenonjs/contracts';

export class GraphQLServiceProvider implements ServiceProvider {
  readonly commands = [];
}
