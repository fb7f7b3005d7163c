import { JobQueue } from '@tenonjs/contracts';
import { createApplication, type TenonApplication } from '@tenonjs/foundation';
import { Marked, WriteMark, WriteMarkLater } from './workload.js';

/** An ordinary application, which the environment alone points at a database and a queue. */
export async function openApplication(
  env: Readonly<Record<string, string | undefined>>,
): Promise<TenonApplication> {
  // The drill kills workers at random, so one job may be unlucky many times in a row.
  const connection = { lease: '2s', maxTakeovers: 1000 };
  const app = await createApplication({
    root: new URL('.', import.meta.url),
    env,
    config: { queue: { connections: { [env.QUEUE_CONNECTION ?? 'database']: connection } } },
    providers: [
      {
        listen: (events) => void events.listen(Marked, WriteMarkLater),
        boot: (app) => app.make(JobQueue).register([WriteMark]),
      },
    ],
  });
  return app.boot();
}
