import { defineCommand, TenonError, type Command } from '@tenonjs/contracts';
import { channelOf } from './io.js';
import type { Registry } from './registry.js';
import { didYouMean } from './suggest.js';

export function builtInCommands(registry: Registry, hasVersion: boolean): [list: Command, help: Command] {
  const list = defineCommand({
    name: 'list',
    description: 'List the commands',
    arguments: { namespace: { description: 'Only the commands of this namespace', optional: true } },
    async handle({ args: { namespace }, io }) {
      const { listHelp } = await import('./help.js');
      const commands = namespace === undefined ? registry.commands : commandsIn(registry, namespace);
      const channel = channelOf(io);
      channel.write(listHelp(registry.program, hasVersion, commands, channel));
    },
  });
  const help = defineCommand({
    name: 'help',
    description: "Show a command's arguments and options",
    arguments: { command: { description: 'The name of a command', optional: true } },
    async handle(context) {
      const { args, io } = context;
      if (args.command === undefined) return list.handle({ ...context, args: {} });
      const { commandHelp } = await import('./help.js');
      const channel = channelOf(io);
      return channel.write(commandHelp(registry.program, registry.find(args.command), channel));
    },
  });
  return [list, help];
}

function commandsIn({ commands, program }: Registry, namespace: string): Command[] {
  const prefix = namespace.endsWith(':') ? namespace : `${namespace}:`;
  const found = commands.filter(({ name }) => `${name}:`.startsWith(prefix));
  if (found.length > 0) return found;
  const namespaces = new Set(commands.flatMap(({ name }) => /^[^:]+(?=:)/.exec(name) ?? []));
  throw new TenonError('E_COMMAND_UNKNOWN', `No command is in the namespace "${namespace}".`, {
    hint: `${didYouMean(namespace, [...namespaces])}Run "${program} list" to see the commands.`,
  });
}
