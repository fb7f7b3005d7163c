import {
  Broadcaster,
  EventDispatcher,
  JobQueue,
  Logger,
  optional,
  type Application,
  type Diagnosis,
  type ServiceProvider,
} from '@tenonjs/contracts';
import broadcasting from './broadcasting/config.js';
import { diagnoseBroadcasting, registerBroadcasting } from './broadcasting/register.js';
import { cacheCommand } from './commands/cache.js';
import { clearCommand } from './commands/clear.js';
import { listCommand } from './commands/list.js';
import { attachListeners } from './discovery/attach.js';
import { Dispatcher } from './dispatcher.js';
import { nameOfEvent } from './event-key.js';

export class EventServiceProvider implements ServiceProvider {
  readonly config = { broadcasting };

  readonly publishes = [
    {
      package: '@tenonjs/events',
      groups: ['config'],
      source: new URL('../src/broadcasting/config.ts', import.meta.url),
      target: 'broadcasting.ts',
    },
  ];

  readonly commands = [listCommand, cacheCommand, clearCommand];

  register(app: Application): void {
    app.singleton(
      EventDispatcher,
      () =>
        new Dispatcher({
          resolve: (dependency) => app.makeAsync(dependency),
          makeSubscriber: (type) => app.make(type),
          queue: () => app.make(optional(JobQueue)),
          broadcaster: () => app.make(Broadcaster),
          // Without a logger this throws, and the dispatcher falls back on a process warning.
          onError: (error, event) =>
            app.make(Logger).error(`A listener of ${nameOfEvent(event)} failed.`, { error }),
        }),
    );
    registerBroadcasting(app);
  }

  listen(_events: EventDispatcher, app: Application): Promise<void> {
    return attachListeners(app);
  }

  async diagnose(app: Application): Promise<Diagnosis[]> {
    const { diagnoseListeners } = await import('./discovery/diagnosis.js');
    return [...(await diagnoseListeners(app)), ...(await diagnoseBroadcasting(app))];
  }

  about(app: Application): Record<string, string> {
    return { 'Broadcast connection': app.config.get('broadcasting.default') };
  }
}
