// The application that the heap and sigterm drills load: the default providers, and some routes and jobs.
import { JobQueue } from '@tenonjs/contracts';
import { createApplication, runCommandLine } from '@tenonjs/foundation';
import { Router } from '@tenonjs/http';
import { heapRoutes, SendReceipt, Visit } from './heap-routes.js';
import { sigtermRoutes } from './sigterm-routes.js';

const { DRILL_FAULT: fault, DRILL_LEDGER: ledger } = process.env;
if (fault === 'no-drain') process.on('SIGTERM', () => process.exit(0));

process.exitCode = await runCommandLine(
  () =>
    createApplication({
      root: new URL('.', import.meta.url),
      providers: [
        {
          register: (app) => app.scoped(Visit),
          boot(app) {
            app.make(JobQueue).register([SendReceipt]);
            if (ledger) sigtermRoutes(app.make(Router), app, ledger);
            else heapRoutes(app.make(Router), fault === 'leak');
          },
        },
      ],
    }),
  process.argv.slice(2),
);
