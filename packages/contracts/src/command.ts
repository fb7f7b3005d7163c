import type { Dependency, Injected } from './injection.js';

export interface CommandInput {
  description?: string;
  /** Text by default. A list of texts admits only those. `'list'` collects several values. */
  type?: 'string' | 'integer' | 'number' | 'list' | readonly string[];
  default?: string | number | readonly string[];
}

export interface CommandArgument extends CommandInput {
  optional?: boolean;
}

/** The key `stopWhenEmpty` is the flag `--stop-when-empty`. */
export interface CommandOption extends Omit<CommandInput, 'type' | 'default'> {
  type?: CommandInput['type'] | 'boolean';
  /** A boolean whose default is true is turned off with `--no-name`. */
  default?: CommandInput['default'] | boolean;
  required?: boolean;
  /** One letter. */
  short?: string;
}

type InputValue<Input> = Input extends { type: 'integer' | 'number' }
  ? number
  : Input extends { type: 'boolean' }
    ? boolean
    : Input extends { type: 'list' }
      ? string[]
      : Input extends { type: readonly (infer Choice)[] }
        ? Choice
        : string;

type AlwaysSet = { default: unknown } | { required: true } | { type: 'boolean' | 'list' };

type ArgumentValues<Args> = {
  -readonly [K in keyof Args]:
    | InputValue<Args[K]>
    | (Args[K] extends AlwaysSet ? never : Args[K] extends { optional: true } ? undefined : never);
};

type OptionValues<Options> = {
  -readonly [K in keyof Options]: InputValue<Options[K]> | (Options[K] extends AlwaysSet ? never : undefined);
};

export interface ProgressBar {
  advance(steps?: number): void;
  finish(): void;
}

/** Output is plain when it is piped or NO_COLOR is set. Control characters in text are made visible. */
export interface CommandIO {
  line(text?: string): void;
  info(text: string): void;
  success(text: string): void;
  /** Warnings and errors go to standard error. */
  warn(text: string): void;
  error(text: string): void;
  table(headers: readonly string[], rows: readonly (readonly unknown[])[]): void;
  progress(total: number, label?: string): ProgressBar;
  /** When nobody can answer, a prompt gives its default, or throws if it has none. */
  ask(question: string, options?: { default?: string }): Promise<string>;
  secret(question: string): Promise<string>;
  confirm(question: string, options?: { default?: boolean }): Promise<boolean>;
  choice<const T extends string>(
    question: string,
    choices: readonly T[],
    options?: { default?: NoInfer<T> },
  ): Promise<T>;
}

export interface CommandContext<Args = Record<string, unknown>, Options = Record<string, unknown>> {
  readonly args: Args;
  readonly options: Options;
  readonly io: CommandIO;
  /** Aborts when the process is asked to stop. A long command finishes its current step and returns. */
  readonly signal: AbortSignal;
  /** Runs another command, with arguments and options by key. Gives its exit code; its errors are thrown. */
  readonly call: (name: string, input?: Record<string, unknown>) => Promise<number>;
}

/** An exit code, or nothing for 0. */
type CommandResult = number | void | Promise<number | void>;

export interface Command {
  readonly name: string;
  readonly description: string;
  readonly arguments?: Readonly<Record<string, CommandArgument>>;
  readonly options?: Readonly<Record<string, CommandOption>>;
  readonly inject?: readonly Dependency[];
  handle(context: CommandContext, ...injected: unknown[]): CommandResult;
}

/** Infers the types of `args`, `options` and the injected values from the declaration. */
export function defineCommand<
  const Args extends Record<string, CommandArgument> = {},
  const Options extends Record<string, CommandOption> = {},
  const List extends readonly Dependency[] = [],
>(command: {
  name: string;
  description: string;
  arguments?: Args;
  options?: Options;
  inject?: List;
  handle(
    context: CommandContext<ArgumentValues<Args>, OptionValues<Options>>,
    ...injected: Injected<List>
  ): CommandResult;
}): Command {
  return command;
}
