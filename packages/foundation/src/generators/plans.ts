import { posix } from 'node:path';
import * as contracts from '@tenonjs/contracts';
import { checkedTable, planMigration } from './migration.js';
import { Name } from './name.js';
import { modulesIn, type PlannedFile } from './project.js';

type Application = contracts.Application;

export interface Flags {
  create?: string;
  event?: string;
  migration?: boolean;
  model?: string;
  queued?: boolean;
  sync?: boolean;
  table?: string;
}

export type Kind = keyof typeof plans;

/** What each generator writes. */
export const plans = {
  provider: (text) => [classFile('app/providers', 'provider', Name.parse(text))],
  controller: (text) => [classFile('app/controllers', 'controller', Name.parse(text))],
  middleware: (text) => [classFile('app/middleware', 'middleware', Name.parse(text))],
  request: (text) => [classFile('app/requests', 'request', Name.parse(text))],
  seeder: (text) => [classFile('database/seeders', 'seeder', Name.parse(text))],
  event: (text) => [classFile('app/events', 'event', Name.parse(text))],
  notification: (text) => [classFile('app/notifications', 'notification', Name.parse(text))],
  job: (text, flags) => [classFile('app/jobs', flags.sync ? 'job-sync' : 'job', Name.parse(text))],
  migration: (text, flags, app) => [planMigration(Name.parse(text), flags, app)],
  model: planModel,
  factory: planFactory,
  listener: planListener,
  command: planCommand,
  test: planTest,
} satisfies Record<string, (text: string, flags: Flags, app: Application) => PlannedFile[]>;

function classFile(
  folder: string,
  stub: string,
  name: Name,
  values: Record<string, string> = {},
): PlannedFile {
  const { className, id, sentence } = name;
  return { path: `${folder}/${name.path}`, stub, values: { class: className, id, sentence, ...values } };
}

function planModel(text: string, flags: Flags, app: Application): PlannedFile[] {
  const name = Name.parse(text);
  const table = checkedTable(flags.table ?? name.plural);
  const model = classFile('app/models', 'model', name, { table });
  if (!flags.migration) return [model];
  return [model, planMigration(Name.parse(`create_${table}_table`), { create: table }, app)];
}

function planFactory(text: string, flags: Flags, app: Application): PlannedFile[] {
  const name = Name.parse(text).without('factory');
  const model = flags.model === undefined ? name : Name.parse(flags.model);
  const module = findModule(app, 'app/models', model);
  if (!module) {
    throw new contracts.TenonError('E_MODEL_FILE_MISSING', `app/models has no file ${model.path}.`, {
      hint: `Run "tenon make:model ${model.path}" first, or name another model with --model.`,
    });
  }
  const path = `database/factories/${name.path}-factory`;
  const variable = new Name([], [...name.words, 'factory']).className.replace(/^./, (first) =>
    first.toLowerCase(),
  );
  return [
    { path, stub: 'factory', values: { model: model.className, variable, from: importOf(module, path) } },
  ];
}

function planListener(text: string, flags: Flags, app: Application): PlannedFile[] {
  const name = Name.parse(text);
  const fields = flags.queued ? `\n  static listenerName = '${name.id}';\n  static queued = true;` : '';
  if (flags.event === undefined) return [classFile('app/listeners', 'listener-named', name, { fields })];

  const event = Name.parse(flags.event);
  const listener = (from: string): PlannedFile =>
    classFile('app/listeners', 'listener', name, { fields, event: event.className, from });
  const module = findModule(app, 'app/events', event);
  if (module) return [listener(importOf(module, `app/listeners/${name.path}`))];
  if (isFrameworkEvent(flags.event)) return [listener('@tenonjs/contracts')];
  // A listener that imports a missing file would keep the application from starting.
  const eventFile = classFile('app/events', 'event', event);
  return [eventFile, listener(importOf(eventFile.path, `app/listeners/${name.path}`))];
}

function planCommand(text: string): PlannedFile[] {
  const name = Name.parse(text.replaceAll(':', '-'));
  // Without a namespace, it could replace one of Tenon's commands unasked.
  const parts = text.includes(':') || name.folders.length > 0 ? text.split(/[:/\\]/) : ['app', text];
  const command = parts.map((part) => Name.parse(part).path).join(':');
  return [{ path: `app/commands/${name.path}`, stub: 'command', values: { command } }];
}

function planTest(text: string): PlannedFile[] {
  const name = Name.parse(text).without('test');
  const path = `tests/${name.path}.test`;
  return [{ path, stub: 'test', values: { sentence: name.sentence, from: importOf('bootstrap/app', path) } }];
}

/** The module at that path, or else the first of that name in a deeper folder. */
function findModule(app: Application, folder: string, name: Name): string | undefined {
  const matches = modulesIn(app, folder).filter((path) => path.endsWith(`/${name.path}`));
  return matches.find((path) => path === `${folder}/${name.path}`) ?? matches[0];
}

function importOf(module: string, importer: string): string {
  return `${posix.relative(posix.dirname(`/${importer}`), `/${module}`)}.js`;
}

function isFrameworkEvent(name: string): boolean {
  return 'eventName' in Object((contracts as Record<string, unknown>)[name]);
}
