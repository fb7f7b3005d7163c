import { Gate, type Application, type Diagnosis, type ServiceProvider } from '@tenonjs/contracts';
import { makeViewCommand } from './commands/make-view.js';
import defaults from './config.js';
import { settingsOf, type ViewConfig } from './create-view-renderer.js';
import { Renderer, type RendererSettings } from './renderer.js';
import { ViewRenderer } from './view-renderer.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    view: ViewConfig;
  }
}

export class ViewServiceProvider implements ServiceProvider {
  readonly config = { view: defaults };

  readonly publishes = [
    {
      package: '@tenonjs/view',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'view.ts',
    },
  ];

  readonly commands = [makeViewCommand];

  register(app: Application): void {
    app.singleton(ViewRenderer, () => new Renderer(settingsFor(app)));
  }

  /** Compiles every template, so that a mistake shows before a visitor meets it. */
  async diagnose(app: Application): Promise<Diagnosis[]> {
    const { diagnoseViews } = await import('./diagnose-views.js');
    return diagnoseViews(settingsFor(app));
  }
}

function settingsFor(app: Application): RendererSettings {
  const config = app.config.get('view');
  const gate = (): Gate | undefined => (app.has(Gate) ? app.make(Gate) : undefined);
  return settingsOf({ ...config, reload: config.reload ?? !app.isProduction, gate }, app.path());
}
