import { defineCommand, EventDispatcher, type Command } from '@tenonjs/contracts';
import { Schedule } from '../schedule.js';
import { printingOutcomes } from './outcomes.js';

export const workCommand: Command = defineCommand({
  name: 'schedule:work',
  description: 'Run scheduled tasks until it is stopped',
  inject: [Schedule, EventDispatcher],
  async handle({ io, signal }, schedule, events) {
    await schedule.check();
    io.info('Running the schedule. Press Ctrl+C to stop.');
    await printingOutcomes(events, io, () => schedule.work({ signal }));
  },
});
