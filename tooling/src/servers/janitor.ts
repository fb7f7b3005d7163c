import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';

export interface Janitor {
  /** Names the process group to end, or with nothing says that none is running. */
  watch(pid?: number): void;
  /** Resolves once the process is gone and the folder is removed. */
  cleanUp(): Promise<void>;
}

const SCRIPT = `
while read -r line; do pid=$line; done
if [ -n "$pid" ]; then
  kill -s "$1" -- "-$pid"
  tries=0
  while kill -0 "$pid" && [ $tries -lt 100 ]; do sleep 0.05; tries=$((tries + 1)); done
fi
rm -rf "$2"`;

/** A shell that acts when its input ends, which the system sees to however this process dies. */
export function startJanitor(folder: string, signal: NodeJS.Signals): Janitor {
  const shell = spawn('/bin/sh', ['-c', SCRIPT, 'janitor', signal.slice('SIG'.length), folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const exited = once(shell, 'exit');
  shell.unref();
  (shell.stdin as Socket).on('error', () => {}).unref();
  return {
    watch: (pid) => void shell.stdin.write(`${pid ?? ''}\n`),
    async cleanUp() {
      shell.ref();
      shell.stdin.end();
      await exited;
    },
  };
}
