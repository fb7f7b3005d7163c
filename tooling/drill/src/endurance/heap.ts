import { Agent } from 'node:http';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import type { Heap } from './app/heap-routes.js';
import { exchange, type Call } from './exchange.js';
import { LOADED_APP } from './loaded-app.js';
import { counted, type Outcome } from '../outcome.js';
import type { Premises } from './premises.js';

const CONNECTIONS = 16;
const SAMPLES = 4;
const MOST_GROWTH = 0.1;
/** Enough to fill the bounded lists, such as the metrics' last 2,000 requests. */
const SHORTEST_WARM_UP = 3000;
/** V8 goes on compiling for tens of thousands of requests, and keeps that code in the heap. */
const LONGEST_WARM_UP = 50_000;

type Kind = (number: number) => readonly [Call, status: number];

const user = (number: number, age: number): string =>
  JSON.stringify({ name: `User ${number}`, email: `user${number}@example.com`, age });

/** Shares of a hundred. No two requests have the same id, so whatever is kept by path or by message shows. */
const SHARES: readonly (readonly [number, Kind])[] = [
  [35, (number) => [{ path: `/items/${number}?page=${number}` }, 200]],
  [20, () => [{ path: '/visit' }, 200]],
  [20, (number) => [{ path: '/users', body: user(number, 30) }, 201]],
  [4, (number) => [{ path: '/users', body: user(number, 3) }, 422]],
  [10, (number) => [{ path: `/missing-${number}` }, 404]],
  [10, (number) => [{ path: `/orders/${number}`, body: '{}' }, 202]],
  [1, (number) => [{ path: `/broken/${number}` }, 500]],
];
const MIX = SHARES.flatMap(([share, kind]) => Array<Kind>(share).fill(kind));

class Load {
  sent = 0;
  jobs = 0;
  readonly agent = new Agent({ keepAlive: true });

  constructor(private readonly port: number) {}

  /** Sends so many more requests, waits for their jobs, and gives the heap. */
  async heapAfter(requests: number): Promise<Heap> {
    const last = this.sent + requests;
    const client = async (): Promise<void> => {
      while (this.sent < last) await this.#send(this.sent++);
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, client));
    const isDone = async (): Promise<boolean> =>
      (await this.#read<{ jobsRun: number }>('/jobs-run')).jobsRun >= this.jobs;
    await waitUntil('every job has run', isDone, 300);
    return this.#read<Heap>('/heap');
  }

  async #send(number: number): Promise<void> {
    // 37 shuffles each hundred, and 101 gives every kind its turn at a connection of its own.
    const [call, status] = MIX[(number * 37) % MIX.length]!(number);
    await this.#expect(status, call, number % 101 !== 0 && this.agent);
    if (status === 202) this.jobs++;
  }

  async #read<T>(path: string): Promise<T> {
    return JSON.parse(await this.#expect(200, { path }, this.agent)) as T;
  }

  async #expect(expected: number, call: Call, agent: Agent | false): Promise<string> {
    const { status, failure, text } = await exchange(this.port, agent, call);
    if (status === expected) return text;
    throw new Error(`${call.path} gave ${status ?? failure}, not ${expected}. ${text}`);
  }
}

const sizeOf = ({ heapUsed, external }: Heap): number => heapUsed + external;
const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

/** Serves and works in one process, and compares its collected heap when warm and at the end. */
export async function heapDrill(premises: Premises, requests: number, hasFault: boolean): Promise<Outcome> {
  await premises.start([LOADED_APP, 'migrate']).succeeds();
  // V8 drops the bytecode of start-up as it ages, which would hide a leak of the same size.
  const server = premises.start(['--expose-gc', '--no-flush-bytecode', LOADED_APP, 'serve', '--work'], {
    DRILL_FAULT: hasFault ? 'leak' : '',
  });
  const load = new Load(Number(new URL(await server.url()).port));
  const warmUp = Math.max(SHORTEST_WARM_UP, Math.min(requests, LONGEST_WARM_UP));
  const warm = await load.heapAfter(warmUp);
  const warmJobs = load.jobs;

  const sizes: number[] = [];
  let end = warm;
  for (let sample = 1; sample <= SAMPLES; sample++) {
    end = await load.heapAfter(warmUp + Math.round((requests * sample) / SAMPLES) - load.sent);
    sizes.push(sizeOf(end));
  }
  load.agent.destroy();

  const jobs = load.jobs - warmJobs;
  const growth = sizeOf(end) / sizeOf(warm) - 1;
  return {
    passed: growth <= MOST_GROWTH,
    figures: { requests: load.sent - warmUp, jobs, warmUp, warm, end, sizes, growth },
    summary: [
      `${counted(requests)} requests and ${counted(jobs)} jobs, after ${counted(warmUp)} requests to warm up`,
      `heap: ${megabytes(sizeOf(warm))} MB warm, ${megabytes(sizeOf(end))} MB at the end, ` +
        `a growth of ${(growth * 100).toFixed(1)}% (at most ${MOST_GROWTH * 100}%)`,
      `after each quarter: ${sizes.map(megabytes).join(', ')} MB`,
      `compiled code in it: ${megabytes(warm.code)} MB warm, ${megabytes(end.code)} MB at the end`,
      `resident memory: ${megabytes(warm.rss)} MB warm, ${megabytes(end.rss)} MB at the end`,
    ],
    // The log holds only the errors that were meant.
    errorText: '',
  };
}
