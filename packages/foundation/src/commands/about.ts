import { Application, defineCommand } from '@tenonjs/contracts';

export const about = defineCommand({
  name: 'about',
  description: 'Show the versions, the environment and the drivers in use',
  options: { json: { type: 'boolean', description: 'Print JSON' } },
  inject: [Application],
  handle({ options, io }, app) {
    const facts = app.providers.flatMap((provider) => Object.entries(provider.about?.(app) ?? {}));
    if (options.json) io.line(JSON.stringify(Object.fromEntries(facts)));
    else io.table(['Setting', 'Value'], facts);
  },
});
