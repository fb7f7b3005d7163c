import type createBenchApp from '../app/bootstrap/app.js';

const bootstrap = new URL('../../../../apps/reports/dist/bootstrap/app.js', import.meta.url);

export const { default: createSampleApp } = (await import(bootstrap.href)) as {
  default: typeof createBenchApp;
};
