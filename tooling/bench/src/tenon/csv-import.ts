import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { HttpKernel } from '@tenonjs/http';
import { JobQueue } from '@tenonjs/queue';
import type { Workload, WorkloadOptions } from '../workload.js';
import { productionApp, runCommand } from './production-app.js';
import { createSampleApp } from './sample-app.js';

const COUNTRIES = ['Chile', 'Japan', 'Kenya', 'Norway', 'Canada'];

/** These win over a `.env` in the sample app's folder, which may name real services. */
const localServices = (storage: string): Record<string, string> => ({
  DB_CONNECTION: 'sqlite',
  DB_URL: '',
  DB_DATABASE: join(storage, 'database.sqlite'),
  QUEUE_CONNECTION: 'database',
  CACHE_STORE: 'file',
  FILESYSTEM_DISK: 'local',
});

/** Uploads a file to a new installation, and works until it is imported. */
export function salesFile({ folder, size }: WorkloadOptions<{ size: number }>): Workload {
  const rows = Array.from({ length: size }, (_, id) => {
    return `${id},2024-0${(id % 9) + 1}-15,${COUNTRIES[id % COUNTRIES.length]},Saw ${id % 50},${(id % 7) + 1},59.95`;
  });
  const file = new File([['id,date,country,product,quantity,unit_price', ...rows].join('\n')], 'sales.csv');
  let closePrevious: (() => Promise<void>) | undefined;
  let kernel: HttpKernel;
  let queue: JobQueue;
  let token: string | undefined;

  async function ask<Answer>(path: string, init?: RequestInit): Promise<Answer> {
    const headers = { authorization: `Bearer ${token}`, accept: 'application/json' };
    const response = await kernel.fetch(new Request(`http://localhost/api/${path}`, { ...init, headers }));
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return (await response.json()) as Answer;
  }

  return {
    items: size,
    async prepare() {
      await closePrevious?.();
      const storage = mkdtempSync(join(folder, 'storage-'));
      const app = await productionApp(storage, localServices(storage), createSampleApp);
      closePrevious = () => app.close();
      await runCommand(app, 'migrate', { force: true });
      token = (await runCommand(app, 'tenant:create', { slug: 'bench' })).trim().split('\n').at(-1);
      kernel = await app.makeAsync(HttpKernel);
      queue = await app.makeAsync(JobQueue);
      await ask('sales');
    },
    async operation() {
      const body = new FormData();
      body.set('file', file);
      const { id } = await ask<{ id: number }>('imports', { method: 'POST', body });
      await queue.work({ stopWhenEmpty: true });
      const state = await ask<{ status: string; imported: number }>(`imports/${id}`);
      if (state.status !== 'finished') throw new Error(`The import ended as ${JSON.stringify(state)}.`);
      return { missing: size - state.imported };
    },
  };
}
