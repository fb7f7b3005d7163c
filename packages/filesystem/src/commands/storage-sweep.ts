import { ConfigRepository, defineCommand, type Command, type Duration } from '@tenonjs/contracts';
import { FilesystemManager, namesInUse } from '../filesystem-manager.js';

export const storageSweep: Command = defineCommand({
  name: 'storage:sweep',
  description: 'Remove what killed processes left of their unfinished writes',
  options: {
    disk: { description: 'Only this disk' },
    olderThan: { description: 'Spare what is younger', default: '1d' },
  },
  inject: [FilesystemManager, ConfigRepository],
  async handle({ io, options }, manager, config) {
    for (const name of options.disk === undefined ? namesInUse(config.get('filesystems')) : [options.disk]) {
      io.line(`${name}: ${await manager.disk(name).sweep(options.olderThan as Duration)} removed`);
    }
  },
});
