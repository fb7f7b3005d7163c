import { author, AUTHORS, postsWithRelations, seedBlog } from '../blog.js';
import { interleave, peer, tenon, type Contest } from '../interleave.js';
import type { Row, Trial } from '../trial.js';

/** A row whose target holds against the cheapest contender other than Tenon. */
function row(
  name: string,
  work: string,
  target: number,
  plan: (trial: Trial) => Contest | Promise<Contest>,
): Row {
  return {
    name,
    async run(trial) {
      const contest = await plan(trial);
      const peers = Object.keys(contest.contenders).filter((contender) => contender !== 'Tenon');
      return [{ work, target, peers, ...(await interleave(trial, contest)) }];
    },
  };
}

const containerRow = (name: string, work: string, expected: object): Row =>
  row(`container-${name}`, `Container: ${work}`, 1, () => ({
    contenders: {
      Tenon: tenon('container', name),
      'awilix, proxy': peer('awilix', name, { mode: 'PROXY' }),
      'awilix, classic': peer('awilix', name, { mode: 'CLASSIC' }),
    },
    expected,
  }));

const findRow = row('orm-find', 'Model by id', 0.6, async (trial) => {
  const options = { filename: await seedBlog(trial.newFolder(), 1), authors: AUTHORS };
  return {
    contenders: { Tenon: tenon('orm', 'find', options), Drizzle: peer('drizzle', 'find', options) },
    expected: author(1),
  };
});

const eagerRow: Row = {
  name: 'orm-eager',
  async run(trial) {
    const options = { filename: await seedBlog(trial.newFolder(), 100) };
    const { costs, unit } = await interleave(trial, {
      contenders: {
        Tenon: tenon('orm', 'eager', options),
        Drizzle: peer('drizzle', 'eager', options),
        TypeORM: peer('typeorm', 'eager', options),
      },
      expected: postsWithRelations(100),
    });
    return Object.entries({ Drizzle: 1, TypeORM: 0.7 }).map(([name, target]) => ({
      work: '100 posts with author and comments, to JSON',
      unit,
      costs: { Tenon: costs.Tenon!, [name]: costs[name]! },
      peers: [name],
      target,
    }));
  },
};

const SIGN_UP = {
  name: 'Ada Lovelace',
  username: 'ada1815',
  email: 'ada@example.com',
  password: 'analytical engine',
  age: 36,
  score: 9.5,
  role: 'editor',
  active: true,
  website: 'https://example.com/ada',
  team: '3f2b8c1e-5d4a-4b6f-9a7e-1c2d3e4f5a6b',
};
const FAULTS = { age: 17, email: 'nowhere', name: 'A', role: 'owner', team: '42' };

const validationRow = (name: string, input: object, expected: object): Row =>
  row(`validation-${name}`, `Rule strings, 10 fields, ${name}`, 1, () => ({
    contenders: { Tenon: tenon('validation', 'check', { input }), VineJS: peer('vine', 'check', { input }) },
    expected,
  }));

const value = {
  id: 7,
  name: 'Ada Lovelace',
  email: 'ada@example.com',
  roles: ['editor', 'author'],
  active: true,
};

const memoryCacheRow = row('cache-memory', 'Memory cache hit', 0.33, () => ({
  contenders: { Tenon: tenon('cache', 'hit', { value }), Bentocache: peer('bentocache', 'hit', { value }) },
  expected: value,
}));

const redisCacheRow = row('cache-redis', 'Redis cache hit', 1.25, async (trial) => {
  const options = { value, url: await trial.startRedis() };
  return {
    contenders: { Tenon: tenon('cache', 'hit', options), ioredis: peer('ioredis', 'hit', options) },
    expected: value,
  };
});

const line = { message: 'The order was paid.', context: { orderId: 42, customer: 'ada', total: 19.9 } };

const logRow = row('log', 'JSON log line', 1.5, () => ({
  contenders: { Tenon: tenon('log', 'line', line), pino: peer('pino', 'line', line) },
  expected: { level: 'info', hasTime: true, ...line },
}));

const jobRow = (driver: 'BullMQ' | 'SQLite', target: number, concurrency: number): Row =>
  row(
    `jobs-${driver.toLowerCase()}-${concurrency}`,
    `Empty job on the ${driver} driver, concurrency ${concurrency}`,
    target,
    async (trial) => {
      const url = await trial.startRedis();
      const options = { concurrency, count: trial.quick ? 300 : 1000 };
      return {
        contenders: {
          Tenon: tenon('jobs', 'throughput', driver === 'BullMQ' ? { ...options, url } : options),
          BullMQ: peer('bullmq', 'throughput', { ...options, url }),
        },
        expected: { handled: options.count, left: 0 },
        clock: 'wall',
      };
    },
  );

export const libraryRows = [
  containerRow('singleton', 'singleton', { name: 'bench', isShared: true }),
  containerRow('graph', '3-level graph', { name: 'bench', isShared: false }),
  containerRow('scope', 'scope', { isSharedInside: true, isSharedBetween: false }),
  findRow,
  eagerRow,
  validationRow('valid', { ...SIGN_UP, undeclared: 'dropped' }, { data: SIGN_UP }),
  validationRow('invalid', { ...SIGN_UP, ...FAULTS }, { failed: Object.keys(FAULTS) }),
  memoryCacheRow,
  redisCacheRow,
  logRow,
  ...[1, 10].map((concurrency) => jobRow('BullMQ', 1.15, concurrency)),
  ...[1, 10].map((concurrency) => jobRow('SQLite', 1, concurrency)),
];
