import { relative } from 'node:path';
import { Application, defineCommand, type Command } from '@tenonjs/contracts';
import { publishConfig } from '../publish.js';
import { ConfigSource } from '../source.js';

export const publishCommand: Command = defineCommand({
  name: 'config:publish',
  description: "Copy packages' default config files into the application",
  arguments: { package: { description: "Only this package's files", optional: true } },
  options: {
    group: { description: "Only this group's files" },
    force: { type: 'boolean', description: 'Replace files that exist' },
  },
  inject: [Application, ConfigSource],
  handle({ args, options, io }, app, { dir }) {
    const publishes = app.providers.flatMap((provider) => provider.publishes ?? []);
    const results = publishConfig({ dir, publishes, package: args.package, ...options });
    if (results.length === 0) io.info('No package has a config file to publish.');
    for (const { file, status } of results) {
      const name = relative(app.path(), file);
      if (status === 'kept') io.info(`Kept ${name}. Pass --force to replace it.`);
      else if (status === 'other-format') io.info(`Kept ${name}. Remove it to publish the package's file.`);
      else io.success(`${status === 'created' ? 'Created' : 'Replaced'} ${name}.`);
    }
  },
});
