import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const KEPT_ERROR_TEXT = 2000;

/** One producer or worker, which comes back after each kill. */
export class CrewMember {
  kills = 0;
  /** The last number that it printed. */
  reached = -1;
  errorText = '';
  readonly #args: readonly string[];
  readonly #env: Readonly<Record<string, string>>;
  #child: ChildProcess;
  #killMarks: number[];

  /** It is killed whenever it prints a number past the next of `killMarks`. */
  constructor(
    script: string,
    args: readonly string[],
    env: Record<string, string>,
    killMarks: number[] = [],
  ) {
    this.#args = [fileURLToPath(new URL(script, import.meta.url)), ...args];
    this.#env = env;
    this.#killMarks = killMarks;
    this.#child = this.#start();
  }

  /** Undefined while it runs. */
  get exitCode(): number | string | undefined {
    return this.#child.exitCode ?? this.#child.signalCode ?? undefined;
  }

  killAndRestart(): void {
    if (!this.#child.kill('SIGKILL')) return;
    this.kills++;
    this.#child = this.#start();
  }

  /** With no signal, waits for it to end by itself. */
  async stop(signal?: NodeJS.Signals): Promise<void> {
    this.#killMarks = [];
    if (this.exitCode !== undefined) return;
    if (signal) this.#child.kill(signal);
    await once(this.#child, 'exit');
  }

  #start(): ChildProcess {
    const child = spawn(process.execPath, this.#args, { env: this.#env, stdio: ['ignore', 'pipe', 'pipe'] });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.errorText = (this.errorText + text).slice(-KEPT_ERROR_TEXT);
    });
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      if (child !== this.#child) return;
      this.reached = Math.max(this.reached, Number(/(\d+)\n$/.exec(text)?.[1] ?? -1));
      if (this.reached < (this.#killMarks[0] ?? Infinity)) return;
      this.#killMarks.shift();
      this.killAndRestart();
    });
    return child;
  }
}
