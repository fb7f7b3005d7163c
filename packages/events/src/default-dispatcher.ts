import { EventDispatcher, TenonError } from '@tenonjs/contracts';
import { currentApplication } from '@tenonjs/contracts/context';

let fallback: EventDispatcher | undefined;

export function setDefaultDispatcher(events: EventDispatcher): void {
  fallback = events;
}

export function currentDispatcher(event: string): EventDispatcher {
  const app = currentApplication();
  if (app?.has(EventDispatcher)) return app.make(EventDispatcher);
  if (fallback) return fallback;
  throw new TenonError(
    'E_DISPATCHER_MISSING',
    `${event} was dispatched, but there is no dispatcher to take it.`,
    {
      hint: 'Dispatch in a request, job or command, wrap the code in app.run(), or call events.makeDefault().',
    },
  );
}
