import { spawn } from 'node:child_process';
import { delimiter, dirname } from 'node:path';

export interface RunOptions {
  cwd: string;
  /** The Node binary that `node` and `npm` stand for. */
  node?: string;
  seconds?: number;
}

/** Runs a program and gives all that it printed. Throws, starting with `what`, if it fails or stays. */
export async function run(what: string, command: string[], options: RunOptions): Promise<string> {
  const { code, output } = await attempt(what, command, options);
  if (code !== 0) throw new Error(`${what} failed:\n${output}`);
  return output;
}

export function attempt(
  what: string,
  [program = '', ...args]: string[],
  { cwd, node = process.execPath, seconds = 300 }: RunOptions,
): Promise<{ code: number | null; output: string }> {
  const env = {
    ...process.env,
    PATH: `${dirname(node)}${delimiter}${process.env['PATH']}`,
    // pnpm's shims point this at the workspace's packages, which would hide a missing dependency.
    NODE_PATH: undefined,
    FORCE_COLOR: undefined,
    NO_COLOR: '1',
  };
  return new Promise((resolve, reject) => {
    const child = spawn(program === 'node' ? node : program, args, {
      cwd,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (output += text));
    }
    const timer = setTimeout(() => {
      child.kill('SIGKILL');
      reject(new Error(`${what} did not exit by itself in ${seconds} s:\n${output}`));
    }, seconds * 1000);
    child.on('error', reject).on('close', (code) => {
      clearTimeout(timer);
      resolve({ code, output });
    });
  });
}
