import { TenonError, type Command } from '@tenonjs/contracts';
import { Command as Parser, Option } from 'commander';
import { didYouMean } from '../suggest.js';
import type { RawInput } from './convert.js';
import { flagsOf, parametersOf, type Parameter } from './parameters.js';

export type CommandLine =
  | { readonly wantsHelp: true }
  | { readonly wantsHelp: false; readonly interactive: boolean; readonly raw: RawInput };

/** The options of every command. A command's own short flag wins, so `-h` can mean host. */
export function sharedOptions(parameters: readonly Parameter[]): [help: Option, noInteraction: Option] {
  const short = (letter: string): string =>
    parameters.some((parameter) => parameter.short === letter) ? '' : `-${letter}, `;
  return [
    new Option(`${short('h')}--help`, 'Show help'),
    new Option(`${short('n')}--no-interaction`, 'Ask nothing, and take the default answers'),
  ];
}

/** An option's flags as commander knows them, each with the value that it sets a boolean to. */
export function optionsFor(parameter: Parameter, description = ''): [option: Option, sets: boolean][] {
  return flagsOf(parameter).map((flag, index) => {
    const short = parameter.short && index === 0 ? `-${parameter.short}, ` : '';
    const placeholder = parameter.type === 'integer' || parameter.type === 'number' ? 'number' : 'value';
    const option = new Option(
      short + flag + (parameter.type === 'boolean' ? '' : ` <${placeholder}>`),
      description,
    );
    // As a required value, `--name --force` would take the second flag for the name.
    if (option.required) Object.assign(option, { required: false, optional: true });
    return [option.hideHelp(index > 0), flag === parameter.label];
  });
}

/** Sorts the words after a command's name into values by key. It does not check or convert them. */
export function parseCommandLine(command: Command, words: readonly string[], helpHint: string): CommandLine {
  const parameters = parametersOf(command);
  const parser = new Parser().helpOption(false);
  const raw = new Map<string, unknown>();
  const listen = (option: Option, listener: (value?: string | null) => unknown): void => {
    parser.addOption(option).on(`option:${option.name()}`, listener);
  };
  let valueless: Parameter | undefined;
  for (const parameter of parameters.filter(({ kind }) => kind === 'option')) {
    const { key, type } = parameter;
    for (const [option, sets] of optionsFor(parameter)) {
      listen(option, (value) => {
        if (value === null) valueless ??= parameter;
        else if (type === 'list') raw.set(key, [...((raw.get(key) as string[] | undefined) ?? []), value]);
        else raw.set(key, value ?? sets);
      });
    }
  }
  let wantsHelp = false;
  let interactive = true;
  const [help, noInteraction] = sharedOptions(parameters);
  listen(help, () => (wantsHelp = true));
  listen(noInteraction, () => (interactive = false));

  const { operands, unknown } = parser.parseOptions([...words]);
  if (wantsHelp) return { wantsHelp };
  if (unknown[0] !== undefined) throw unknownOption(command, unknown[0], parser.options, helpHint);
  if (valueless) {
    throw new TenonError('E_OPTION_INVALID', `The option ${valueless.label} needs a value.`, {
      hint: `Write ${valueless.label}=<value> for a value that starts with a dash.`,
    });
  }
  for (const { key, type } of parameters.filter(({ kind }) => kind === 'argument')) {
    raw.set(key, type === 'list' ? operands.splice(0) : operands.shift());
  }
  if (operands.length > 0) {
    const extra = operands.length === 1 ? '1 argument' : `${operands.length} arguments`;
    throw new TenonError('E_ARGUMENT_UNEXPECTED', `${command.name} was given ${extra} too many.`, {
      hint: `Quote a value that holds spaces. ${helpHint}`,
    });
  }
  return { wantsHelp, interactive, raw: Object.fromEntries(raw) };
}

function unknownOption(
  command: Command,
  word: string,
  known: readonly Option[],
  helpHint: string,
): TenonError {
  // What follows the `=` may be a password.
  const flag = word.split('=')[0] as string;
  const flags = known.map(({ long }) => long as string);
  if (flags.includes(flag)) {
    return new TenonError('E_OPTION_INVALID', `The option ${flag} takes no value.`, {
      hint: 'Give it alone, or leave it out.',
    });
  }
  return new TenonError('E_OPTION_UNKNOWN', `${command.name} has no option ${flag}.`, {
    hint: didYouMean(flag, flags) + helpHint,
  });
}
