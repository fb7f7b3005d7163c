import { requireAgreement } from '../agreement.js';
import { seedBlog } from '../blog.js';
import { interleave, tenon, type Contender, type Contest } from '../interleave.js';
import { ask, loadTogether, rawRequest, startServer, tenonServe } from '../servers.js';
import type { Comparison } from '../statistics.js';
import type { Row, Trial } from '../trial.js';

export const sizeLabel = (size: number): string => `At ${size.toLocaleString('en')}`;

/** Holds the cost of an item at ten times the size against its cost at the size. */
export function growthOf(what: string, size: number): Omit<Comparison, 'costs' | 'unit'> {
  return {
    work: `Growth: ${what}, ${size.toLocaleString('en')} to ${(size * 10).toLocaleString('en')}`,
    subject: sizeLabel(size * 10),
    peers: [sizeLabel(size)],
    target: 1.3,
  };
}

interface Growth extends Pick<Contest, 'clock' | 'isLong'> {
  readonly size: number;
  readonly quickSize?: number;
  /** Its workload describes itself as `{ missing }`: the items that it should have handled and did not. */
  contender(size: number, trial: Trial): Contender | Promise<Contender>;
}

function growthRow(name: string, what: string, growth: Growth): Row {
  return {
    name: `growth-${name}`,
    async run(trial) {
      const size = trial.quick ? (growth.quickSize ?? growth.size) : growth.size;
      const contenders: Record<string, Contender> = {};
      for (const each of [size, size * 10]) contenders[sizeLabel(each)] = await growth.contender(each, trial);
      const measured = await interleave(trial, { ...growth, contenders, expected: { missing: 0 } });
      return [{ ...growthOf(what, size), ...measured }];
    },
  };
}

const requestRow: Row = {
  name: 'growth-routes-request',
  async run(trial) {
    const servers = [];
    const answers: Record<string, unknown> = {};
    for (const size of [100, 1000]) {
      const env = { ROUTES: String(size) };
      const server = await startServer(trial, sizeLabel(size), tenonServe('many-routes'), {
        env,
        core: 'measured',
      });
      const paths = Array.from({ length: size }, (_, route) => `/things${route}/7`);
      let missing = 0;
      for (const [route, path] of paths.entries()) {
        if ((await ask(server.port, path)).text !== JSON.stringify({ route, id: '7' })) missing++;
      }
      answers[server.child.name] = { missing };
      servers.push({ ...server, requests: paths.map((path) => rawRequest(path)), status: 200 });
    }
    requireAgreement({ missing: 0 }, answers);
    const costs = await loadTogether(trial, servers, () => true);
    return [{ ...growthOf('a request among routes', 100), unit: 'µs CPU', costs }];
  },
};

export const growthRows = [
  requestRow,
  growthRow('routes-build', 'declaring and compiling routes', {
    size: 100,
    contender: (size) => tenon('routes', 'build', { size }),
  }),
  growthRow('waiting-sqlite', 'waiting jobs on SQLite', {
    size: 10_000,
    isLong: true,
    contender: (size) => tenon('jobs', 'backlog', { size }),
  }),
  growthRow('waiting-bullmq', 'waiting jobs on BullMQ', {
    size: 10_000,
    clock: 'wall',
    isLong: true,
    contender: async (size, trial) => tenon('jobs', 'backlog', { size, url: await trial.startRedis() }),
  }),
  growthRow('batch', 'jobs in a batch', {
    size: 200,
    quickSize: 100,
    isLong: true,
    contender: (size) => tenon('jobs', 'batch', { size }),
  }),
  ...[100, 1000].map((smaller) =>
    growthRow(`eager-${smaller}`, 'eager-loaded posts', {
      size: smaller,
      contender: async (size, trial) =>
        tenon('orm', 'eagerGrowth', { size, filename: await seedBlog(trial.newFolder(), size) }),
    }),
  ),
  growthRow('tags-memory', 'tagged keys in memory', {
    size: 500,
    contender: (size) => tenon('cache', 'tagged', { size }),
  }),
  growthRow('tags-redis', 'tagged keys on Redis', {
    size: 200,
    clock: 'wall',
    isLong: true,
    contender: async (size, trial) => tenon('cache', 'tagged', { size, url: await trial.startRedis() }),
  }),
  growthRow('csv', "CSV rows in the sample app's import", {
    size: 5000,
    quickSize: 2000,
    isLong: true,
    contender: (size) => tenon('csv-import', 'salesFile', { size }),
  }),
];
