import { defineCommand, type Command, type TaskSummary } from '@tenonjs/contracts';
import { Schedule } from '../schedule.js';

export const listCommand: Command = defineCommand({
  name: 'schedule:list',
  description: 'List the scheduled tasks, with their next and last runs',
  options: { json: { type: 'boolean', description: 'Print JSON' } },
  inject: [Schedule],
  async handle({ options, io }, schedule) {
    const tasks = await schedule.tasks();
    if (options.json) io.line(JSON.stringify(tasks));
    else if (tasks.length === 0) io.info('No task is scheduled. Declare some in a file in app/schedule.');
    else io.table(['Task', 'Cron', 'Time zone', 'Next run', 'Last run', 'Notes'], tasks.map(rowOf));
  },
});

function rowOf(task: TaskSummary): string[] {
  const { nextRunAt, lastRun, timezone } = task;
  // Swedish writes a date as ISO 8601 does.
  const local = (date: Date): string => date.toLocaleString('sv-SE', { timeZone: timezone });
  const notes = [task.description, task.withoutOverlapping && 'no overlap', task.onOneServer && 'one server'];
  return [
    task.name,
    task.expression,
    timezone,
    nextRunAt ? local(nextRunAt) : 'never',
    lastRun ? `${local(lastRun.startedAt)} ${lastRun.status}` : '',
    notes.filter(Boolean).join(', '),
  ];
}
