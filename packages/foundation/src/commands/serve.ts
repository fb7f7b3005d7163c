import { once } from 'node:events';
import { Application, defineCommand, EventDispatcher, ServerListening } from '@tenonjs/contracts';
import { HttpKernel } from '@tenonjs/http';
import { JobQueue } from '@tenonjs/queue';
import { Schedule } from '@tenonjs/scheduler';

export const serve = defineCommand({
  name: 'serve',
  description: 'Serve the application until it is stopped',
  options: {
    port: { type: 'integer', short: 'p', description: 'Replaces PORT; 0 picks a free one' },
    host: { description: 'Replaces HOST' },
    work: { type: 'boolean', description: 'Also run a queue worker and the scheduler in this process' },
  },
  inject: [Application, HttpKernel, EventDispatcher],
  async handle({ options, io, signal }, app, kernel, events) {
    const queue = options.work ? await app.makeAsync(JobQueue) : undefined;
    const schedule = options.work ? await app.makeAsync(Schedule) : undefined;
    await schedule?.check();
    const server = await kernel.listen({
      port: options.port ?? app.config.int('http.port'),
      host: options.host ?? app.config.string('http.host'),
    });
    io.success(`Serving ${server.url}${queue ? ' with a worker and the scheduler' : ''}`);
    events.emit(new ServerListening(server.url));

    const ended = new AbortController();
    const until = { signal: AbortSignal.any([signal, ended.signal]) };
    const working = queue && schedule ? [queue.work(until), schedule.work(until)] : [];
    const stopped = signal.aborted ? Promise.resolve() : once(signal, 'abort');
    try {
      // A server whose worker has ended would go on accepting work that nobody does.
      await Promise.race([stopped, ...working]);
    } finally {
      ended.abort();
      await server.close({ deadline: app.config.milliseconds('app.shutdownTimeout') / 1000 });
      await Promise.allSettled(working);
    }
    await Promise.all(working);
  },
});
