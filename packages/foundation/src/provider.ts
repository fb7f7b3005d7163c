import {
  JobAttemptFailed,
  JobFailed,
  Logger,
  RequestFailed,
  ScheduledTaskFailed,
  WorkerErrorOccurred,
  type Application,
  type Diagnosis,
  type EventDispatcher,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { about } from './commands/about.js';
import { doctor } from './commands/doctor.js';
import { keyGenerate } from './commands/key-generate.js';
import { serve } from './commands/serve.js';
import app, { type AppConfig } from './config.js';
import { checkProductionSettings } from './production-settings.js';
import { version } from './version.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    app: AppConfig;
  }
}

export class FoundationServiceProvider implements ServiceProvider {
  readonly config = { app };
  readonly commands = [serve, about, doctor, keyGenerate];
  readonly publishes = [
    {
      package: '@tenonjs/foundation',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'app.ts',
    },
  ];

  listen(events: EventDispatcher, app: Application): void {
    events.listen(RequestFailed, ({ error, method, path }) => {
      app.make(Logger).error('A request failed.', { method, path, error });
    });
    events.listen(JobAttemptFailed, ({ error, jobName, jobId, attempts }) => {
      app.make(Logger).warning('A job failed, and will be tried again.', { jobName, jobId, attempts, error });
    });
    events.listen(WorkerErrorOccurred, ({ error, connection }) => {
      app.make(Logger).error('A worker met an error, and goes on.', { connection, error });
    });
    events.listen(JobFailed, ({ error, jobName, jobId }) => {
      app.make(Logger).error('A job failed for the last time.', { jobName, jobId, error });
    });
    events.listen(ScheduledTaskFailed, ({ error, task, scheduledAt }) => {
      app.make(Logger).error('A scheduled task failed.', { task, scheduledAt, error });
    });
  }

  diagnose(app: Application): Diagnosis[] {
    return app.isProduction ? checkProductionSettings(app) : [];
  }

  about(app: Application): Record<string, string> {
    return {
      Application: app.config.string('app.name'),
      Tenon: version,
      Node: process.versions.node,
      Environment: app.environment,
      Debug: app.config.bool('app.debug') ? 'on' : 'off',
      Storage: app.storagePath(),
    };
  }
}
