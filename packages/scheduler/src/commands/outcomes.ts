import {
  ScheduledTaskFailed,
  ScheduledTaskFinished,
  ScheduledTaskSkipped,
  type CommandIO,
  type EventDispatcher,
} from '@tenonjs/contracts';

const REASONS = {
  condition: 'its condition does not hold',
  overlap: 'it is still running',
  'other-server': 'another process has it',
};

/** Prints a line for each run that ends while `work` lasts. */
export async function printingOutcomes<R>(
  events: EventDispatcher,
  io: CommandIO,
  work: () => Promise<R>,
): Promise<R> {
  const print = (run: { task: string; scheduledAt: Date }, outcome: string): void =>
    io.line(`${run.scheduledAt.toISOString()} ${run.task} ${outcome}`.replace(/[\r\n]+/g, ' '));
  const withdrawals = [
    events.listen(ScheduledTaskFinished, (run) => print(run, `done in ${Math.round(run.durationMs)}ms`)),
    events.listen(ScheduledTaskSkipped, (run) => print(run, `skipped: ${REASONS[run.reason]}`)),
    events.listen(ScheduledTaskFailed, (run) => print(run, `failed: ${run.error.message}`)),
  ];
  try {
    return await work();
  } finally {
    for (const withdraw of withdrawals) withdraw();
  }
}
