import { defineCommand, EventDispatcher, type Command } from '@tenonjs/contracts';
import { Schedule } from '../schedule.js';
import { printingOutcomes } from './outcomes.js';

export const runCommand: Command = defineCommand({
  name: 'schedule:run',
  description: 'Run the tasks that are due in this minute',
  options: { once: { type: 'boolean', description: 'Do not stay for tasks due later in the minute' } },
  inject: [Schedule, EventDispatcher],
  async handle({ options, io, signal }, schedule, events) {
    const counts = await printingOutcomes(events, io, () => schedule.run({ once: options.once, signal }));
    if (counts.succeeded + counts.failed + counts.skipped === 0) io.info('No task is due.');
    return counts.failed > 0 ? 1 : 0;
  },
});
