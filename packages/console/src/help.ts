import type { Command } from '@tenonjs/contracts';
import { Argument, Command as Page, Option } from 'commander';
import { optionsFor, sharedOptions } from './input/command-line.js';
import { parametersOf, type Parameter } from './input/parameters.js';
import type { Channel } from './output/channel.js';
import { visible } from './output/visible.js';

/** Commands without a namespace come first. `migrate` is listed with `migrate:status`. */
export function listHelp(
  program: string,
  hasVersion: boolean,
  commands: readonly Command[],
  channel: Channel,
): string {
  const page = newPage(program, channel).usage('<command> [options] [arguments]');
  for (const option of sharedOptions([])) page.addOption(option);
  if (hasVersion) page.addOption(new Option('-V, --version', 'Show the version'));
  const namespaces = new Set(
    commands.filter(({ name }) => name.includes(':')).map(({ name }) => namespaceOf(name)),
  );
  const entries = commands.map(({ name, description }) => ({
    name,
    description,
    group: namespaces.has(namespaceOf(name)) ? namespaceOf(name) : '',
  }));
  entries.sort((a, b) => compare(a.group, b.group) || compare(a.name, b.name));
  for (const { name, description, group } of entries) {
    const summary = visible(description.split(/\r?\n/)[0] ?? '');
    page.addCommand(new Page(name).description(summary).helpGroup(group === '' ? 'Commands:' : group));
  }
  return page.helpInformation();
}

export function commandHelp(program: string, command: Command, channel: Channel): string {
  const page = newPage(`${program} ${command.name}`, channel).description(visible(command.description));
  const parameters = parametersOf(command);
  for (const parameter of parameters) {
    if (parameter.kind === 'option') {
      for (const [option] of optionsFor(parameter, describe(parameter))) page.addOption(option);
    } else {
      const name = parameter.name + (parameter.type === 'list' ? '...' : '');
      page.addArgument(new Argument(parameter.required ? `<${name}>` : `[${name}]`, describe(parameter)));
    }
  }
  for (const option of sharedOptions(parameters)) page.addOption(option);
  return page.helpInformation();
}

function namespaceOf(name: string): string {
  return name.split(':')[0] as string;
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function newPage(name: string, channel: Channel): Page {
  return new Page(visible(name))
    .helpOption(false)
    .helpCommand(false)
    .configureOutput({ getOutHelpWidth: () => channel.columns, getOutHasColors: () => channel.isStyled })
    .configureHelp({
      subcommandTerm: (command) => command.name(),
      styleTitle: (text) => channel.paint('bold', text),
      styleOptionTerm: (text) => channel.paint('green', text),
      styleArgumentTerm: (text) => channel.paint('green', text),
      styleSubcommandTerm: (text) => channel.paint('green', text),
    });
}

function describe({ description, kind, type, required, default: fallback }: Parameter): string {
  const notes = [
    typeof type !== 'string' && `one of: ${type.join(', ')}`,
    kind === 'option' && type === 'list' && 'repeatable',
    kind === 'option' && required && 'required',
    fallback !== undefined && type !== 'boolean' && `default: ${JSON.stringify(fallback)}`,
  ].filter(Boolean);
  return visible(notes.length === 0 ? description : `${description} (${notes.join('; ')})`.trim());
}
