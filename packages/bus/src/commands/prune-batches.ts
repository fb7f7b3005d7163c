import { defineCommand, type Command } from '@tenonjs/contracts';
import { CommandBus } from '../command-bus.js';
import { invalidOption } from '../errors.js';

export const pruneBatchesCommand: Command = defineCommand({
  name: 'queue:prune-batches',
  description: 'Delete old batches and chains',
  options: {
    hours: { description: 'Keep those that finished within this many hours', type: 'number', default: 24 },
    unfinished: { description: 'Also delete unfinished ones that are this many hours old', type: 'number' },
  },
  inject: [CommandBus],
  async handle({ options: { hours, unfinished }, io }, bus) {
    const count = await bus.pruneBatches({
      finished: seconds('--hours', hours),
      unfinished: unfinished === undefined ? undefined : seconds('--unfinished', unfinished),
    });
    io.success(`Deleted ${count} ${count === 1 ? 'batch or chain' : 'batches and chains'}.`);
  },
});

function seconds(flag: string, hours: number): number {
  if (hours >= 0) return hours * 3600;
  throw invalidOption(flag, hours, 'a number of hours that is not negative');
}
