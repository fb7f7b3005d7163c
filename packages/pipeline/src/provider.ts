import { PipelineHub, type Application, type ServiceProvider } from '@tenonjs/contracts';
import { createPipelineHub } from './hub.js';

export class PipelineServiceProvider implements ServiceProvider {
  register(app: Application): void {
    app.singleton(PipelineHub, () => createPipelineHub({ resolve: (pipe) => app.makeAsync(pipe) }));
  }
}
