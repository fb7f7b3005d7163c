import { EventDispatcher, Logger, type Application, type ServiceProvider } from '@tenonjs/contracts';
import { createDispatcher } from './dispatcher.js';
import { nameOfEvent } from './event-key.js';

export class EventServiceProvider implements ServiceProvider {
  register(app: Application): void {
    app.singleton(EventDispatcher, () =>
      createDispatcher({
        resolve: (dependency) => app.makeAsync(dependency),
        // Without a logger this throws, and the dispatcher falls back on a process warning.
        onError: (error, event) =>
          app.make(Logger).error(`A listener of ${nameOfEvent(event)} failed.`, { error }),
      }),
    );
  }
}
