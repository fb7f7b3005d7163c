import { Authenticator, Gate, Health, type Application } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import type { WebHandler } from '../http/answers.js';
import { createLivenessHandler, createReadinessHandler } from '../http/health-handlers.js';
import { createMetricsHandler, type MetricsAbility } from '../http/metrics-handler.js';
import { MetricsService } from '../metrics-service.js';

export const endpoints: Record<'metrics' | 'live' | 'ready', (app: Application) => WebHandler> = {
  live: () => createLivenessHandler(),
  ready: (app) => createReadinessHandler({ check: () => app.make(Health).check() }),
  metrics(app) {
    const { path, token, guards } = app.config.get('metrics').http;
    const metrics = app.make(MetricsService);
    return createMetricsHandler({
      metrics,
      path: path as string,
      token,
      authorize: (_request, ability) => verdictOfGate(app, guards, ability),
      async system(isAdmin) {
        const { applicationFigures } = await import('../system/application-figures.js');
        return applicationFigures(app, metrics, isAdmin);
      },
    });
  },
};

async function verdictOfGate(
  app: Application,
  guards: readonly string[],
  ability: MetricsAbility,
): Promise<boolean | 'unauthenticated'> {
  const { request } = currentContext();
  const gate = app.has(Gate) ? await app.makeAsync(Gate) : undefined;
  const auth =
    request && app.has(Authenticator) ? (await app.makeAsync(Authenticator)).forRequest(request) : undefined;
  const user = auth?.user ?? (await auth?.identify(...guards));
  const isAllowed = (await gate?.forUser(user).allows(ability)) ?? false;
  if (!user) return isAllowed || 'unauthenticated';
  return isAllowed && auth!.tokenCan(ability);
}
