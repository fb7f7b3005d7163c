import { requireAgreement } from '../agreement.js';
import { ask, loadTogether, rawRequest, startServer, tenonServe, type Server } from '../servers.js';
import { benchPath, type Row } from '../trial.js';

export const APPS: Readonly<Record<string, readonly string[]>> = {
  Tenon: tenonServe('app'),
  NestJS: [benchPath('peers/dist/nest-server.js')],
  AdonisJS: [benchPath('peers/dist/adonis-server.js')],
  Hono: [benchPath('peers/dist/hono-server.js')],
  Fastify: [benchPath('peers/dist/fastify-server.js')],
};
export const FRAMEWORKS = ['NestJS', 'AdonisJS'];

const USER = { name: 'Ada Lovelace', email: 'ada@example.com', age: 36, role: 'editor', active: true };
const FAULTS = [
  ['name', 'A'],
  ['name', undefined],
  ['email', 'nowhere'],
  ['age', 17],
  ['age', 36.5],
  ['role', 'owner'],
  ['active', 'perhaps'],
] as const;

const EXPECTED = {
  json: [200, { hello: 'world' }],
  created: [201, { id: 1, ...USER }],
  // Two steps show that the controller and its service share a visit, and two again that requests do not.
  scoped: [1, 2].map(() => [200, { greeting: 'Hello', steps: 2 }]),
  invalid: FAULTS.map(([field]) => [422, field]),
  malformed: 400,
  unknown: 404,
};

async function describeServer({ port }: Server): Promise<unknown> {
  const read = async (path: string, body?: object): Promise<unknown> => {
    const { status, text } = await ask(port, path, body && JSON.stringify(body));
    return [status, status < 300 ? JSON.parse(text) : text];
  };
  const invalid = FAULTS.map(async ([field, value]) => {
    // Each framework has its own shape of error, which must name the field.
    const { status, text } = await ask(port, '/users', JSON.stringify({ ...USER, [field]: value }));
    return [status, new RegExp(`\\b${field}\\b`).test(text) ? field : text];
  });
  return {
    invalid: await Promise.all(invalid),
    json: await read('/json'),
    created: await read('/users', { ...USER, undeclared: 'dropped' }),
    scoped: [await read('/scoped'), await read('/scoped')],
    malformed: (await ask(port, '/users', '{"name":')).status,
    unknown: (await ask(port, '/nothing')).status,
  };
}

export async function requireSameAnswers(servers: readonly Server[]): Promise<void> {
  const answers: Record<string, unknown> = {};
  for (const server of servers) answers[server.child.name] = await describeServer(server);
  requireAgreement(EXPECTED, answers);
}

function httpRow(name: string, work: string, target: number, request: string, status: number): Row {
  return {
    name,
    async run(trial) {
      const servers: Server[] = [];
      for (const [app, args] of Object.entries(APPS)) {
        servers.push(await startServer(trial, app, args, { core: 'measured' }));
      }
      await requireSameAnswers(servers);
      const loaded = servers.map((server) => ({ ...server, requests: [request], status }));
      const costs = await loadTogether(trial, loaded, ({ child }) => child.name === 'Tenon');
      return [{ work, unit: 'µs CPU', costs, peers: FRAMEWORKS, target }];
    },
  };
}

export const httpRows = [
  httpRow('http-json', 'GET, small JSON', 0.85, rawRequest('/json'), 200),
  httpRow(
    'http-post',
    'POST, 5 validated fields, injected controller',
    0.55,
    rawRequest('/users', JSON.stringify(USER)),
    201,
  ),
  httpRow('http-scoped', 'GET with a request-scoped service', 0.75, rawRequest('/scoped'), 200),
];
