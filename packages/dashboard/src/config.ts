import type { Env } from '@tenonjs/contracts';
import type { DashboardConfig } from '@tenonjs/dashboard';

export default (env: Env): DashboardConfig => ({
  enabled: env.bool('DASHBOARD_ENABLED', true),
  path: env.get('DASHBOARD_PATH') || '/_tenon',
  ability: 'viewDashboard',
  // Not `web`: the dashboard has a CSRF token of its own.
  middleware: ['session', 'auth.optional'],
  connections: [],
});
