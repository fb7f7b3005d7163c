import { randomBytes } from 'node:crypto';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '@tenonjs/tooling/sandbox';
import type { LoadOrder, LoadTarget } from './load.js';
import type { MeasuredProcess, ProcessOptions } from './measured-process.js';
import type { Costs } from './statistics.js';
import { benchPath, type Trial } from './trial.js';

const START_TIMEOUT_MS = 180_000;

export interface Server {
  readonly child: MeasuredProcess;
  readonly port: number;
  /** From the spawn to the end of the first response. */
  readonly startMs: number;
}

export const tenonServe = (app: string): string[] => [
  benchPath('../../packages/foundation/bin/tenon.js'),
  '--app',
  benchPath(`dist/${app}`),
  '--production',
  'serve',
];

/** A GET, or with a body a POST of JSON. */
export function ask(port: number, path: string, body?: string): Promise<{ status: number; text: string }> {
  const headers = { accept: 'application/json', ...(body && { 'content-type': 'application/json' }) };
  return new Promise((resolve, reject) => {
    request(
      { host: '127.0.0.1', port, path, method: body ? 'POST' : 'GET', headers, agent: false },
      (response) => {
        let text = '';
        response.setEncoding('utf8').on('data', (chunk: string) => (text += chunk));
        response.on('error', reject).on('end', () => resolve({ status: response.statusCode!, text }));
      },
    )
      .on('error', reject)
      .end(body);
  });
}

/** The same request as `ask` sends, for the load. */
export function rawRequest(path: string, body?: string): string {
  const head = `${body ? 'POST' : 'GET'} ${path} HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept: application/json\r\n`;
  if (!body) return `${head}\r\n`;
  return `${head}Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

export async function startServer(
  trial: Trial,
  name: string,
  args: readonly string[],
  { env, core }: ProcessOptions = {},
): Promise<Server> {
  const port = await freePort();
  const settings = {
    APP_ENV: 'production',
    APP_KEY: randomBytes(32).toString('base64url'),
    HOST: '127.0.0.1',
    PORT: String(port),
    STORAGE_PATH: trial.newFolder(),
    ...env,
  };
  const spawnedAt = performance.now();
  const child = trial.start(name, args, { env: settings, core });
  while (!(await ask(port, '/json').catch(() => undefined))) {
    if (child.hasEnded || performance.now() - spawnedAt > START_TIMEOUT_MS)
      throw child.failure('did not start.');
    await sleep(4);
  }
  return { child, port, startMs: performance.now() - spawnedAt };
}

/** Loads the servers at the same moment, and gives the CPU time of each for one request. */
export async function loadTogether(
  trial: Trial,
  servers: readonly (Server & LoadTarget)[],
  profiled: (server: Server) => boolean,
): Promise<Costs> {
  // A full round is as long as the interval at which Tenon flushes its metrics, so each pays for one flush.
  const [rounds, roundMs, warmUpRequests, warmUpMs] = trial.quick
    ? [5, 800, 6000, 30_000]
    : [5, 5000, 15_000, 60_000];
  const loader = trial.start('The load', [benchPath('dist/load.js')], { core: 'load' });
  await loader.reply();
  const load = (
    loaded: readonly LoadTarget[],
    milliseconds: number,
    maxRequests = 2 ** 31,
  ): Promise<number[]> => {
    const targets = loaded.map(({ port, requests, status }) => ({ port, requests, status }));
    return loader.call('load', { targets, milliseconds, maxRequests } satisfies LoadOrder);
  };
  const readClocks = (): Promise<number[]> =>
    Promise.all(servers.map(({ child }) => child.call<number>('cpu')));

  const warmedBy = Math.min(...(await load(servers, warmUpMs, warmUpRequests)));
  if (warmedBy < warmUpRequests) {
    process.stderr.write(
      `The machine is slow: a server warmed up with ${warmedBy} of ${warmUpRequests} requests.\n`,
    );
  }
  const costs: Record<string, number[]> = {};
  for (let round = 0; round < rounds; round++) {
    const before = await readClocks();
    const answered = await load(servers, roundMs);
    const after = await readClocks();
    servers.forEach(({ child }, at) =>
      (costs[child.name] ??= []).push((after[at]! - before[at]!) / answered[at]!),
    );
  }
  for (const server of servers.filter(profiled))
    await trial.profileDuring([server.child], () => load([server], 5000));
  return costs;
}
