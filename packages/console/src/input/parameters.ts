import type { Command, CommandArgument, CommandOption } from '@tenonjs/contracts';

/** An argument or an option, with its defaults filled in. */
export interface Parameter {
  readonly key: string;
  readonly kind: 'argument' | 'option';
  /** The key in kebab case. */
  readonly name: string;
  /** How messages name it: `<file>` or `--dry-run`. */
  readonly label: string;
  readonly type: NonNullable<CommandOption['type']>;
  readonly required: boolean;
  readonly default: CommandOption['default'];
  readonly description: string;
  readonly short: string | undefined;
}

/** The arguments in order, and then the options. */
export function parametersOf(command: Command): Parameter[] {
  return [
    ...Object.entries(command.arguments ?? {}).map(([key, input]) => parameter('argument', key, input)),
    ...Object.entries(command.options ?? {}).map(([key, input]) => parameter('option', key, input)),
  ];
}

/** The long flags that set an option, the one to show in help first. */
export function flagsOf(option: Parameter): string[] {
  if (option.type === 'boolean' && option.default === true) return [`--no-${option.name}`, option.label];
  return [option.label];
}

function parameter(
  kind: Parameter['kind'],
  key: string,
  input: CommandOption & Pick<CommandArgument, 'optional'>,
): Parameter {
  const name = key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
  return {
    key,
    kind,
    name,
    label: kind === 'argument' ? `<${name}>` : `--${name}`,
    type: input.type ?? 'string',
    required:
      input.default === undefined && (kind === 'argument' ? !input.optional : input.required === true),
    default: input.default,
    description: input.description ?? '',
    short: input.short,
  };
}
