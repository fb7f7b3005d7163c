import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const COMMAND_DEADLINE_MS = 15 * 60_000;
const WAIT_DEADLINE_MS = 120_000;
/** What a user's terminal has. Nothing of the workspace's npm script, and no address of a database, gets through. */
const INHERITED =
  /^(HOME|USER|LANG|TMPDIR|(HTTPS?|NO)_PROXY|NODE_EXTRA_CA_CERTS|npm_config_(registry|cache|userconfig))$/i;

interface Started {
  output(): string;
  hasEnded(): boolean;
  /** Settles once every process that shares its output has gone. */
  ended: Promise<number | null>;
  signal(name: NodeJS.Signals, target: 'group' | 'leader'): void;
}

/** A user's shell: a current folder, and at most one server on a port of its own. */
export class Terminal {
  readonly url: string;
  #server: Started | undefined;

  constructor(
    public folder: string,
    readonly port: number,
  ) {
    this.url = `http://127.0.0.1:${port}`;
  }

  /** Gives the output, and throws unless the command succeeds. */
  async run(command: string): Promise<string> {
    const started = this.#start(command);
    const timer = setTimeout(() => started.signal('SIGKILL', 'group'), COMMAND_DEADLINE_MS);
    const code = await started.ended;
    clearTimeout(timer);
    if (code !== 0) throw new Error(`"${command}" ended with ${code}:\n${started.output()}`);
    if (/EBADENGINE|node-gyp|gyp info/.test(started.output())) {
      throw new Error(`"${command}" warned of an engine, or compiled something:\n${started.output()}`);
    }
    return started.output();
  }

  async serve(command: string): Promise<void> {
    await this.stop();
    this.#server = this.#start(`exec ${command}`);
    await this.waitFor('/health/live', /./);
  }

  /** Asks until the answer matches, since the server may be starting or restarting. */
  async waitFor(path: string, pattern: RegExp): Promise<void> {
    let last = '';
    for (
      const end = Date.now() + WAIT_DEADLINE_MS;
      Date.now() < end && !this.#server?.hasEnded();
      await sleep(200)
    ) {
      try {
        const response = await fetch(this.url + path, { signal: AbortSignal.timeout(10_000) });
        last = await response.text();
        if (response.ok && pattern.test(last)) return;
      } catch (error) {
        last = String(error);
      }
    }
    throw new Error(`${path} never matched ${pattern}. It last gave: ${last}\n${this.#server?.output()}`);
  }

  /** Signals only npm, as a supervisor would, and expects nothing to be left running. */
  async stop(): Promise<void> {
    const server = this.#server;
    this.#server = undefined;
    if (!server || server.hasEnded()) return;
    server.signal('SIGTERM', 'leader');
    await Promise.race([server.ended, sleep(40_000, undefined, { ref: false })]);
    if (server.hasEnded()) return;
    server.signal('SIGKILL', 'group');
    throw new Error(`The server outlived SIGTERM:\n${server.output()}`);
  }

  #start(command: string): Started {
    process.stdout.write(`  $ ${command}\n`);
    const env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
      PATH: process.env.PATH?.split(delimiter)
        .filter((folder) => !folder.endsWith('node_modules/.bin'))
        .join(delimiter),
      PORT: String(this.port),
      // If the local command were missing, npx would fetch a stranger's package of that name.
      npm_config_yes: 'false',
      npm_config_foreground_scripts: 'true',
    };
    const child = spawn('bash', ['-o', 'pipefail', '-c', command], {
      cwd: this.folder,
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let output = '';
    let hasEnded = false;
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (output += text));
    const signal: Started['signal'] = (name, target) => {
      if (child.pid && !hasEnded) process.kill(target === 'group' ? -child.pid : child.pid, name);
    };
    // In a group of its own, it would not get the Ctrl-C that ends this check.
    const abandon = (): void => signal('SIGKILL', 'group');
    process.once('exit', abandon);
    const ended = once(child, 'close').then(([code]) => {
      hasEnded = true;
      process.off('exit', abandon);
      return code as number | null;
    });
    return { output: () => output, hasEnded: () => hasEnded, ended, signal };
  }
}
