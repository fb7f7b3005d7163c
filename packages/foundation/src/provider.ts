import type { Application, Diagnosis, ServiceProvider } from '@tenonjs/contracts';
import { about } from './commands/about.js';
import { doctor } from './commands/doctor.js';
import { keyGenerate } from './commands/key-generate.js';
import { makeCommands } from './commands/make.js';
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
  readonly commands = [serve, about, doctor, keyGenerate, ...makeCommands];
  readonly publishes = [
    {
      package: '@tenonjs/foundation',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'app.ts',
    },
  ];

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
