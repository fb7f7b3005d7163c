import { Agent } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { readMarks } from '../ledger.js';
import { draw } from '../plan.js';
import { exchange } from './exchange.js';
import { LOADED_APP } from './loaded-app.js';
import { counted, type Outcome } from '../outcome.js';
import type { Premises } from './premises.js';
import { fateOf, type Attempt, type Fate } from './sigterm-tally.js';

interface Habit {
  readonly route: 'fast' | 'slow' | 'upload';
  readonly keepsAlive: boolean;
  /** The longest pause between two requests. Such clients race the close of their idle connections. */
  readonly restMs?: number;
}

const CLIENTS_OF_A_HABIT = 8;
const UPLOAD_PAUSE_MS = 200;
const HABITS: readonly Habit[] = [
  { route: 'fast', keepsAlive: true },
  { route: 'fast', keepsAlive: false },
  { route: 'fast', keepsAlive: true, restMs: 120 },
  { route: 'slow', keepsAlive: true },
  { route: 'slow', keepsAlive: false },
  { route: 'upload', keepsAlive: true },
];

/** The clients of one server. Each goes on, through the signal, until it gets no answer. */
class Crowd {
  isSignalled = false;
  readonly attempts: Attempt[] = [];
  readonly gone: Promise<unknown>;

  constructor(private readonly port: number) {
    const habits = HABITS.flatMap((habit) => Array<Habit>(CLIENTS_OF_A_HABIT).fill(habit));
    this.gone = Promise.all(habits.map((habit, client) => this.#visit(habit, client)));
  }

  async #visit({ route, keepsAlive, restMs }: Habit, client: number): Promise<void> {
    const agent = keepsAlive && new Agent({ keepAlive: true });
    for (let number = 0, isServed = true; isServed; number++) {
      const id = `${route}-${client}-${number}`;
      if (restMs) await sleep(draw(this.port, id, restMs));
      let isSentBefore = false;
      const reply = await exchange(this.port, agent, {
        path: `/${route}/${id}`,
        ...(route === 'upload' && { body: JSON.stringify({ id }), pause: UPLOAD_PAUSE_MS }),
        onSent: () => void (isSentBefore = !this.isSignalled),
      });
      this.attempts.push({ ...reply, id, isSentBefore, isEndedBefore: !this.isSignalled });
      isServed = reply.status !== undefined;
    }
    if (agent) agent.destroy();
  }
}

/** Starts a server, loads it and sends it SIGTERM, so many times. */
export async function sigtermDrill(premises: Premises, rounds: number, hasFault: boolean): Promise<Outcome> {
  await premises.start([LOADED_APP, 'migrate']).succeeds();
  const fates: Record<Fate, number> = {
    answered: 0,
    drained: 0,
    failed: 0,
    refused: 0,
    resetIdle: 0,
    resetNew: 0,
  };
  const faults: string[] = [];
  let [cleanExits, slowestExitMs] = [0, 0];

  for (let round = 0; round < rounds; round++) {
    const ledger = join(premises.folder, `ledger-${round}`);
    const env = { DRILL_LEDGER: ledger, DRILL_FAULT: hasFault ? 'no-drain' : '' };
    const server = premises.start([LOADED_APP, 'serve'], env);
    const crowd = new Crowd(Number(new URL(await server.url()).port));
    const mark = 500 + draw(round, 'signal', 1500);
    await waitUntil('the server is under load', () => crowd.attempts.length > mark);

    crowd.isSignalled = true;
    const signalledAt = performance.now();
    const exit = await server.stop('SIGTERM');
    slowestExitMs = Math.max(slowestExitMs, Math.round(performance.now() - signalledAt));
    if (exit === 0) cleanExits++;
    else faults.push(`The server ended with ${exit}:\n${server.output}`);
    await crowd.gone;

    const begun = new Set(readMarks(ledger));
    for (const attempt of crowd.attempts) {
      const fate = fateOf(attempt, begun);
      fates[fate]++;
      if (fate === 'failed')
        faults.push(JSON.stringify({ round, ...attempt, isBegun: begun.has(attempt.id) }));
    }
  }

  const { answered, drained, failed, refused, resetIdle, resetNew } = fates;
  const accepted = answered + drained + failed;
  return {
    passed: faults.length === 0 && drained > 0,
    figures: { rounds, accepted, ...fates, cleanExits, slowestExitMs },
    summary: [
      `${rounds} shutdowns under ${HABITS.length * CLIENTS_OF_A_HABIT} clients`,
      `accepted: ${counted(accepted)} requests, ${counted(drained)} answered after the signal, ${failed} failed`,
      `not accepted: ${refused} refused, ${resetNew} reset on a new connection, ${resetIdle} on an idle one`,
      `exits: ${cleanExits} with code 0, the slowest ${slowestExitMs} ms after the signal`,
    ],
    errorText: faults
      .slice(0, 20)
      .map((fault) => `${fault}\n`)
      .join(''),
  };
}
