import type { Health } from '@tenonjs/contracts';
import { json, refuseOtherMethods, type WebHandler } from './answers.js';

/** Answers 200 for as long as the process can answer at all. */
export function createLivenessHandler(): WebHandler {
  return async (request) => refuseOtherMethods(request, 'GET') ?? json(200, { status: 'ok' });
}

/** Answers 503 while a critical check fails. It is public, so it leaves out the checks' messages. */
export function createReadinessHandler(health: Pick<Health, 'check'>): WebHandler {
  return async (request) => {
    const refused = refuseOtherMethods(request, 'GET');
    if (refused) return refused;
    const { status, checks } = await health.check();
    return json(status === 'failing' ? 503 : 200, {
      status,
      checks: checks.map(({ name, ok }) => ({ name, ok })),
    });
  };
}
