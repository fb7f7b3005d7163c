import { TenonError, type Application } from '@tenonjs/contracts';
import { currentApplication as foundApplication } from '@tenonjs/contracts/context';

export function currentApplication(): Application {
  const app = foundApplication();
  if (app) return app;
  throw new TenonError('E_APPLICATION_MISSING', 'A facade was used outside any application.', {
    hint: 'Use it in a request, job, command or provider, wrap the code in app.run(), or call app.makeDefault().',
  });
}
