import { TenonError, type Application } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';

let fallback: Application | undefined;

export function setDefaultApplication(app: Application): void {
  fallback = app;
}

export function forgetDefaultApplication(app: Application): void {
  if (fallback === app) fallback = undefined;
}

export function currentApplication(): Application {
  const app = currentContext().app ?? fallback;
  if (app) return app;
  throw new TenonError('E_APPLICATION_MISSING', 'A facade was used outside any application.', {
    hint: 'Use it in a request, job, command or provider, wrap the code in app.run(), or call app.makeDefault().',
  });
}
