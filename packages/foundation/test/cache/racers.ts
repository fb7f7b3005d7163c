import { fork } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

/** Four processes that serve for every store, since starting and warming them costs more than a race. */
export function startRacers() {
  const children = [1, 2, 3, 4].map(() =>
    fork(new URL('fixtures/racer.js', import.meta.url), {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    }),
  );
  const ends = children.map(async (child) => {
    const [[code], stderr] = await Promise.all([once(child, 'exit'), text(child.stderr)]);
    return { code, stderr };
  });

  return {
    async race(store) {
      const reports = children.map(async (child) => (await once(child, 'message'))[0]);
      for (const child of children) if (child.connected) child.send(store);
      const crash = Promise.race(ends).then(({ stderr }) => Promise.reject(new Error(stderr)));
      return Promise.race([Promise.all(reports), crash]);
    },
    /** Gives how each ended, once nothing but what it left open could keep it alive. */
    dismiss() {
      for (const child of children) if (child.connected) child.disconnect();
      return Promise.all(ends);
    },
    kill() {
      for (const child of children) child.kill('SIGKILL');
    },
  };
}
