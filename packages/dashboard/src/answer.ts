import { TenonError } from '@tenonjs/contracts';
import { assetNamed } from './assets.js';
import { csrfTokenFor, isFromElsewhere } from './csrf.js';
import { actOnFailedJob } from './job-actions.js';
import { layout, refusalPage } from './markup/layout.js';
import { renderPanel } from './panel.js';
import { refusal, respond } from './responses.js';
import type { Site } from './site.js';
import { TABS } from './tabs.js';
import { Visit } from './visit.js';

export async function answer(site: Site, request: Request): Promise<Response> {
  try {
    return await route(site, request);
  } catch (error) {
    if (!(error instanceof TenonError) || error.status === undefined) throw error;
    return respond(refusalPage(error), error.status);
  }
}

async function route(site: Site, request: Request): Promise<Response> {
  // The verdict may come from plain JavaScript, where any truthy value could be a mistake.
  const verdict: unknown = await site.authorize(request);
  if (verdict !== true) throw refusal(403, 'E_DASHBOARD_FORBIDDEN', 'You may not see the dashboard.');
  if (isFromElsewhere(request)) {
    throw refusal(403, 'E_CSRF_ORIGIN_MISMATCH', 'Another site cannot use the dashboard.');
  }

  const url = new URL(request.url);
  const rest = pathBelow(site.path, url.pathname);
  const isAction = rest === 'failed-jobs';
  const tab = TABS.find(({ name }) => name === rest);
  const asset = assetNamed(rest);
  if (!isAction && !tab && !asset) throw refusal(404, 'E_ROUTE_NOT_FOUND', 'The dashboard has no such page.');
  const methods = isAction ? ['POST'] : ['GET', 'HEAD'];
  if (!methods.includes(request.method)) {
    const error = refusal(405, 'E_METHOD_NOT_ALLOWED', `This path does not take ${request.method}.`);
    return respond(refusalPage(error), 405, { allow: methods.join(', ') });
  }
  if (asset) return asset();
  if (!tab) return actOnFailedJob(site, request);

  const csrf = csrfTokenFor(request, site.path);
  const visit = new Visit(site.path, site.sources, tab.name, url.searchParams, csrf.token);
  const panels = await Promise.all(tab.panels.map((panel) => renderPanel(panel, visit, site.timeoutMs)));
  return respond(layout(site.title, tab, visit, panels), 200, csrf.headers);
}

function pathBelow(base: string, path: string): string | undefined {
  return `${path}/`.startsWith(`${base}/`) ? path.slice(base.length + 1).replace(/\/$/, '') : undefined;
}
