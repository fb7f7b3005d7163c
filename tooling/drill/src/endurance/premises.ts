import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { closeAll } from '@tenonjs/contracts/support';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { startServer, type PrivateServer, type ServerName } from '@tenonjs/tooling/servers';

const KEPT_OUTPUT = 8000;
/** Whatever hangs, its process ends by then, and the drill fails with it. */
const LONGEST_LIFE_MS = 1_800_000;

type Variables = Readonly<Record<string, string>>;

/** A command of an application. Only the end of its output is kept, since it may log for a million requests. */
export class AppProcess {
  output = '';
  /** The exit code, or the signal that ended it. */
  readonly ended: Promise<number | string>;
  readonly #child: ChildProcess;
  #hasEnded = false;

  constructor(args: readonly string[], env: Variables, cwd: string) {
    this.#child = spawn(process.execPath, args, {
      cwd,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: LONGEST_LIFE_MS,
      killSignal: 'SIGKILL',
    });
    const keep = (text: string): void => void (this.output = (this.output + text).slice(-KEPT_OUTPUT));
    for (const stream of [this.#child.stdout, this.#child.stderr])
      stream?.setEncoding('utf8').on('data', keep);
    this.ended = new Promise((resolve) => {
      this.#child.on('close', (code, signal) => {
        this.#hasEnded = true;
        resolve(code ?? String(signal));
      });
    });
  }

  async prints(pattern: RegExp): Promise<string> {
    const [text] = await waitUntil(`a process prints ${pattern}`, () => {
      const match = pattern.exec(this.output);
      if (!match && this.#hasEnded) throw new Error(`A process ended without ${pattern}:\n${this.output}`);
      return match;
    });
    return text;
  }

  url(): Promise<string> {
    return this.prints(/http:\/\/127\.0\.0\.1:\d+(?=\D)/);
  }

  /** Waits for it to end by itself, and gives its output. */
  async succeeds(): Promise<string> {
    if ((await this.ended) !== 0) throw new Error(`A command has failed:\n${this.output}`);
    return this.output;
  }

  stop(signal: NodeJS.Signals): Promise<number | string> {
    this.#child.kill(signal);
    return this.ended;
  }
}

/** The folder, servers and processes of one drill, which all end with it. */
export class Premises {
  readonly folder = mkdtempSync(join(tmpdir(), 'tenon-drill-'));
  readonly #key = `base64:${randomBytes(32).toString('base64')}`;
  readonly #processes: AppProcess[] = [];
  readonly #servers: Promise<PrivateServer>[] = [];

  static async during<R>(work: (premises: Premises) => Promise<R>): Promise<R> {
    const premises = new Premises();
    try {
      return await work(premises);
    } catch (error) {
      process.stderr.write(premises.output);
      throw error;
    } finally {
      await premises.#close();
    }
  }

  get output(): string {
    return this.#processes.map(({ output }) => output).join('');
  }

  async serverUrl(name: ServerName): Promise<string> {
    const server = startServer(name);
    this.#servers.push(server);
    return (await server).url;
  }

  /** In production, on loopback, and with none of the developer's own variables. */
  start(args: readonly string[], env: Variables = {}): AppProcess {
    const base = {
      APP_ENV: 'production',
      APP_DEBUG: 'false',
      APP_KEY: this.#key,
      HOST: '127.0.0.1',
      PORT: '0',
      STORAGE_PATH: this.folder,
      AWS_EC2_METADATA_DISABLED: 'true',
    };
    const started = new AppProcess(args, { ...base, ...env }, this.folder);
    this.#processes.push(started);
    return started;
  }

  async #close(): Promise<void> {
    await Promise.all(this.#processes.map((started) => started.stop('SIGKILL')));
    const servers = await Promise.allSettled(this.#servers);
    await closeAll([
      ...servers.map((server) => () => (server.status === 'fulfilled' ? server.value.close() : undefined)),
      () => rmSync(this.folder, { recursive: true }),
    ]);
  }
}
