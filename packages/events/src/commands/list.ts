import { defineCommand, EventDispatcher, type Command } from '@tenonjs/contracts';

export const listCommand: Command = defineCommand({
  name: 'event:list',
  description: 'List the events and their listeners',
  options: {
    event: { description: 'Only the events whose name holds this text' },
    json: { type: 'boolean', description: 'Print JSON' },
  },
  inject: [EventDispatcher],
  handle({ options, io }, events) {
    const wanted = options.event?.toLowerCase() ?? '';
    const found = events.listListeners().filter(({ event }) => event.toLowerCase().includes(wanted));
    const rows = found.map(({ event, listener, priority, queued }) => [
      event,
      listener,
      priority,
      queued ? 'yes' : '',
    ]);
    if (options.json) io.line(JSON.stringify(found));
    else if (rows.length === 0) io.info('No listener was found.');
    else io.table(['Event', 'Listener', 'Priority', 'Queued'], rows);
  },
});
