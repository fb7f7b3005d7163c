import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { Application, defineCommand, TenonError, type Command } from '@tenonjs/contracts';
import { settingsOf } from '../create-view-renderer.js';
import { findView, pathOf } from '../view-files.js';

export const makeViewCommand: Command = defineCommand({
  name: 'make:view',
  description: 'Create a template',
  arguments: { name: { description: 'Its name, such as emails.invoice' } },
  inject: [Application],
  handle({ args, io }, app) {
    const where = settingsOf(app.config.get('view'), app.path());
    const [folder = '', extension = ''] = [where.folders[0], where.extensions[0]];
    const name = args.name.endsWith(extension) ? args.name.slice(0, -extension.length) : args.name;
    const file = join(folder, pathOf(name) + extension);
    if (findView(where, name) !== undefined) {
      throw new TenonError('E_VIEW_EXISTS', `The view "${name}" exists already.`, {
        hint: 'Choose another name.',
      });
    }
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `<div>\n  {{-- ${name} --}}\n</div>\n`, { flag: 'wx' });
    io.success(`Created ${relative(app.path(), file)}.`);
  },
});
