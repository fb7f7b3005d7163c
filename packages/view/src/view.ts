import { TenonError } from '@tenonjs/contracts';
import { currentApplication } from '@tenonjs/contracts/context';
import { ViewRenderer, type PendingView, type ViewData } from './view-renderer.js';

/** A view of the current application. */
export function view(name: string, data?: ViewData): PendingView {
  const app = currentApplication();
  if (app) return app.make(ViewRenderer).make(name, data);
  throw new TenonError('E_APPLICATION_MISSING', 'view() was called outside any application.', {
    hint: "Call it in a request, job or command, or use a renderer's make().",
  });
}
