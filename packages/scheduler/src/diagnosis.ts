import { LockProvider, type Application, type Diagnosis } from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import type { Plan } from './plan.js';
import type { Scheduler } from './scheduler.js';

export async function diagnoseSchedule(app: Application, scheduler: () => Scheduler): Promise<Diagnosis[]> {
  let plans: Plan[] = [];
  const findings = [
    await diagnose('Schedule', async () => {
      plans = await scheduler().plans();
      return `Found ${plans.length} ${plans.length === 1 ? 'task' : 'tasks'}.`;
    }),
  ];
  if (plans.some((plan) => plan.onOneServer || plan.leaseMs !== undefined) && app.has(LockProvider)) {
    const tryLock = async (): Promise<string> => {
      const lock = app.make(LockProvider).lock(`schedule:doctor:${crypto.randomUUID()}`, 60);
      if (await lock.get(() => lock.isOwnedByCurrentProcess())) return 'A lock was taken and released.';
      throw new Error('The store does not keep a lock.');
    };
    findings.push(await diagnose('Schedule locks', tryLock));
  }
  return [...findings, ...(await unknownCommands(app, plans))];
}

async function unknownCommands(app: Application, plans: readonly Plan[]): Promise<Diagnosis[]> {
  const wanted = new Set(plans.flatMap(({ action }) => (action.kind === 'command' ? [action.command] : [])));
  if (wanted.size === 0) return [];
  const own = (await app.discover('app/commands')).flatMap((module) => Object.values(module.exports));
  for (const command of [...app.providers.flatMap((provider) => provider.commands ?? []), ...own]) {
    wanted.delete(Object(command).name);
  }
  return [...wanted].map((name) => ({
    level: 'error',
    subject: 'Schedule',
    message: `The command ${name} is scheduled, and there is none of that name.`,
    hint: 'tenon list shows the commands.',
  }));
}
