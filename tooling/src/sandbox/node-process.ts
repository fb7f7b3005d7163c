import { spawn, type ChildProcess } from 'node:child_process';
import { waitUntil } from './wait-until.js';

export interface NodeOptions {
  cwd?: string;
  /** The process gets these and PATH, so a developer's own variables cannot change a test. */
  env?: Readonly<Record<string, string>>;
  input?: string;
}

export interface NodeResult {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

export interface NodeProcess {
  readonly child: ChildProcess;
  readonly exited: Promise<NodeResult>;
  /** Waits for a match in either output. Rejects, with the output, if the process ends first. */
  waitForOutput(pattern: RegExp): Promise<RegExpExecArray>;
  stop(signal?: NodeJS.Signals): Promise<NodeResult>;
}

const LONGEST_LIFE_MS = 300_000;

/** Otherwise what a process prints would depend on how busy the machine is. */
const NO_SLOW_LINES = { LOG_SLOW_QUERIES: 'false', LOG_SLOW_REQUESTS: 'false' };

export function startNode(args: readonly string[], options: NodeOptions = {}): NodeProcess {
  const child = spawn(process.execPath, args, {
    cwd: options.cwd,
    env: { PATH: process.env.PATH, AWS_EC2_METADATA_DISABLED: 'true', ...NO_SLOW_LINES, ...options.env },
    timeout: LONGEST_LIFE_MS,
    killSignal: 'SIGKILL',
  });
  let stdout = '';
  let stderr = '';
  let ended = false;
  child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  // A process may exit without reading its input.
  child.stdin.on('error', () => {}).end(options.input);
  const exited = new Promise<NodeResult>((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => {
      ended = true;
      resolve({ code, signal, stdout, stderr });
    });
  });

  return {
    child,
    exited,
    waitForOutput: (pattern) =>
      waitUntil(`the process prints ${pattern}`, () => {
        const match = pattern.exec(stdout) ?? pattern.exec(stderr);
        if (!match && ended) throw new Error(`The process ended without ${pattern}:\n${stdout}${stderr}`);
        return match;
      }),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

export function runNode(args: readonly string[], options?: NodeOptions): Promise<NodeResult> {
  return startNode(args, options).exited;
}
