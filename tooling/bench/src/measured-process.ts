import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import type { Call, Reply } from './agent.js';

const AGENT = new URL('agent.js', import.meta.url).href;
const CALL_TIMEOUT_MS = 300_000;

/** The cores that this process may use. Empty without `taskset`. */
function allowedCores(): number[] {
  const { status, stdout } = spawnSync('taskset', ['-cp', String(process.pid)], { encoding: 'utf8' });
  if (status !== 0) return [];
  return stdout
    .slice(stdout.lastIndexOf(':') + 1)
    .split(',')
    .flatMap((range) => {
      const [first = 0, last = first] = range.split('-').map(Number);
      return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
    });
}

const cores = allowedCores();
export const canPin = cores.length >= 2;

export interface ProcessOptions {
  readonly env?: Readonly<Record<string, string>>;
  readonly core?: 'measured' | 'load' | undefined;
}

/** A Node process with the agent in it. It takes one call at a time. */
export class MeasuredProcess {
  readonly name: string;
  readonly #child: ChildProcess;
  readonly #ended: Promise<void>;
  #output = '';
  #hasEnded = false;
  #onReply: ((reply: Reply) => void) | undefined;

  constructor(name: string, args: readonly string[], { env, core }: ProcessOptions) {
    const pin = core && canPin ? ['taskset', '-c', String(cores.at(core === 'load' ? 0 : -1))] : [];
    const [command, ...rest] = [...pin, process.execPath, '--import', AGENT, ...args];
    this.name = name;
    // No other variable is inherited: one could name a real database.
    this.#child = spawn(command!, rest, {
      env: { PATH: process.env.PATH, NODE_ENV: 'production', ...env },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream?.on('data', (chunk: Buffer) => (this.#output = (this.#output + chunk.toString()).slice(-4000)));
    }
    // AdonisJS sends messages of its own.
    this.#child.on('message', (message: unknown) => {
      if (message instanceof Object && ('value' in message || 'error' in message))
        this.#onReply?.(message as Reply);
    });
    this.#ended = new Promise((resolve) => {
      this.#child.once('close', () => {
        this.#hasEnded = true;
        resolve();
      });
    });
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  failure(what: string): Error {
    return new Error(`${this.name} ${what}\n${this.#output}`);
  }

  /** The next message, such as the one with which a worker says that it has loaded. */
  reply<Value>(): Promise<Value> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(this.failure('did not answer.')), CALL_TIMEOUT_MS).unref();
      void this.#ended.then(() => reject(this.failure('ended early.')));
      this.#onReply = (reply) => {
        clearTimeout(timer);
        if ('error' in reply) reject(this.failure(`failed: ${reply.error}`));
        else resolve(reply.value as Value);
      };
    });
  }

  call<Value>(method: string, argument?: unknown): Promise<Value> {
    // If it cannot be sent the process has ended, which `reply` reports.
    this.#child.send({ method, argument } satisfies Call, () => {});
    return this.reply();
  }

  stop(): Promise<void> {
    this.#child.kill('SIGKILL');
    return this.#ended;
  }
}
