import { setTimeout as sleep } from 'node:timers/promises';
import { interleave, inTurn, tenon } from '../interleave.js';
import { startServer, type Server } from '../servers.js';
import type { Row } from '../trial.js';
import { APPS, FRAMEWORKS, requireSameAnswers } from './http.js';

const IDLE_MS = 1000;

const start: Row = {
  name: 'start',
  async run(trial) {
    const apps = Object.entries(APPS);
    const stopAll = (servers: Server[]): Promise<unknown> =>
      Promise.all(servers.map(({ child }) => child.stop()));

    // This first start also brings every file into the system's cache.
    const checked = await Promise.all(apps.map(([name, args]) => startServer(trial, name, args)));
    await requireSameAnswers(checked);
    await stopAll(checked);

    const wall: Record<string, number[]> = {};
    const cpu: Record<string, number[]> = {};
    const memory: Record<string, number[]> = {};
    for (let round = 0; round < (trial.quick ? 3 : 5); round++) {
      const servers: Server[] = [];
      for (const [name, args] of inTurn(apps, round)) {
        const server = await startServer(trial, name, args);
        (wall[name] ??= []).push(server.startMs * 1000);
        (cpu[name] ??= []).push(await server.child.call('cpu'));
        servers.push(server);
      }
      await sleep(IDLE_MS);
      for (const { child } of servers)
        (memory[child.name] ??= []).push((await child.call<number>('memory')) / 2 ** 20);
      await stopAll(servers);
    }

    if (trial.profile) {
      const { child } = await startServer(trial, 'Tenon', APPS.Tenon!, { env: { BENCH_PROFILE_START: '1' } });
      await trial.saveProfile(child);
    }
    const peers = FRAMEWORKS;
    return [
      { work: 'Process start to first response', unit: 'µs wall', costs: wall, peers, target: 0.65 },
      { work: 'The same start, by CPU time', unit: 'µs CPU', costs: cpu, peers, target: 0.65 },
      { work: 'Idle memory', unit: 'MB', costs: memory, peers, target: 1 },
    ];
  },
};

const testStart: Row = {
  name: 'test-start',
  async run(trial) {
    const cold = { ...tenon('test-start', 'cold'), isTenon: false };
    const measured = await interleave(trial, {
      contenders: { 'A warm process': tenon('test-start', 'warm'), 'A new process': cold },
      expected: { tenants: 0 },
      clock: 'wall',
      isLong: true,
    });
    const work = "Start of the sample app's test application, in a warm process";
    return [{ work, ...measured, subject: 'A warm process', peers: ['A new process'] }];
  },
};

export const startRows = [start, testStart];
