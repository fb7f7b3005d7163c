import { createHash } from 'node:crypto';
import { TenonError } from '@tenonjs/contracts';
import { asError, invalidTask } from './errors.js';
import type { Services } from './services.js';
import type { Declaration } from './task.js';
import { Timetable } from './timetable.js';
import { expressionOf } from './timing.js';

/** A task that has been checked and can run. */
export interface Plan extends Declaration {
  readonly expression: string;
  readonly timetable: Timetable;
  /** Names its locks and its last run. Processes of different releases must agree on it. */
  readonly key: string;
}

export function planAll(declarations: readonly Declaration[], services: Services): Plan[] {
  const taken = new Map<string, number>();
  return declarations.map((declaration) => {
    const name = declaration.name || 'function';
    const isShared = declaration.onOneServer || declaration.leaseMs !== undefined;
    checkNeeds(declaration, name, isShared, services);

    const expression = expressionOf(declaration.timing.fields);
    // A lock goes by the name alone, so that it holds through a deployment that changes the frequency.
    const identity = isShared ? name : `${name}\n${expression}`;
    const twins = taken.get(identity) ?? 0;
    taken.set(identity, twins + 1);
    if (isShared && twins > 0) {
      throw invalidTask(
        name,
        'has the name of another, so they would share a lock',
        'Give each its own name().',
      );
    }
    const digest = createHash('sha256').update(twins > 0 ? `${identity}\n${twins}` : identity);
    const key = `schedule:${digest.digest('hex').slice(0, 32)}`;
    return { ...declaration, name, expression, key, timetable: timetableOf(declaration, name, expression) };
  });
}

function checkNeeds(declaration: Declaration, name: string, isShared: boolean, services: Services): void {
  const { kind } = declaration.action;
  if (declaration.timing.fields.minute === undefined) {
    throw invalidTask(name, 'has no frequency', 'Add one, such as everyMinute(), daily() or cron().');
  }
  if (isShared && declaration.name === '') {
    throw invalidTask(name, 'needs a name for its lock', "Add one: name('prune-drafts').");
  }
  if (kind === 'job' && declaration.leaseMs !== undefined) {
    const hint = 'Make the job unique, or give it the WithoutOverlapping middleware.';
    throw invalidTask(name, 'only queues a job, so withoutOverlapping() cannot keep its runs apart', hint);
  }
  const missing =
    (declaration.onOneServer && !services.locks && 'locks') ||
    (kind === 'job' && !services.queue && 'queue') ||
    (kind === 'command' && !services.command && 'command');
  if (missing) {
    throw new TenonError('E_NOT_CONFIGURED', `The task "${name}" needs the schedule's ${missing} option.`, {
      hint: 'Pass it to createSchedule(). In an application, add the provider that brings it.',
    });
  }
}

function timetableOf({ timing }: Declaration, name: string, expression: string): Timetable {
  let timetable: Timetable;
  try {
    timetable = new Timetable(timing);
  } catch (cause) {
    const reason = asError(cause).message.replace(/^CronPattern: |\.$/g, '');
    throw new TenonError(
      'E_SCHEDULE_INVALID',
      `The task "${name}" cannot run at "${expression}": ${reason}.`,
      {
        hint: 'The fields are minute, hour, day, month and weekday. Of six, the first is the second.',
        cause,
      },
    );
  }
  // From a fixed date, so that a task whose year has passed does not stop the others.
  if (timing.fields.year === undefined && timetable.next(Date.UTC(2024, 0)) === Infinity) {
    throw invalidTask(name, `would never run at "${expression}"`, 'Check its day, month and between().');
  }
  return timetable;
}
