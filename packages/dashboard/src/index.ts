export { createDashboard, type Dashboard, type DashboardOptions } from './create-dashboard.js';
export type { DashboardConfig } from './dashboard-config.js';
export type { DashboardSources } from './sources.js';
