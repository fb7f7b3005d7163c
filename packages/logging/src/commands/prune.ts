import { ConfigRepository, defineCommand, type Command } from '@tenonjs/contracts';
import { destinationsOf, LogManager } from '../log-manager.js';

export const pruneCommand: Command = defineCommand({
  name: 'log:prune',
  description: 'Delete the log files and rows that are past their retention',
  options: {
    channel: { description: 'Only this channel' },
    days: { type: 'integer', description: "Replaces the channel's days" },
    maxRecords: { type: 'integer', description: "Replaces a database channel's maxRecords" },
  },
  inject: [LogManager, ConfigRepository],
  async handle({ options: { channel, days, maxRecords }, io }, manager, config) {
    const logging = config.get('logging');
    if (channel !== undefined) manager.channel(channel);
    const isStack = channel !== undefined && (logging.channels[channel]?.driver ?? 'stack') === 'stack';
    const names = isStack ? [] : channel === undefined ? destinationsOf(logging) : [channel];
    const prunable = names.filter((name) => manager.driver(name).prune !== undefined);
    if (channel !== undefined && prunable.length === 0) {
      io.error(`The channel ${channel} has no retention. Name a daily or database channel.`);
      return 1;
    }
    for (const name of prunable) {
      const { deletedByAge, deletedByQuantity } = await manager.driver(name).prune!({ days, maxRecords });
      io.success(`${name}: deleted ${deletedByAge} by age and ${deletedByQuantity} by count.`);
    }
    return 0;
  },
});
