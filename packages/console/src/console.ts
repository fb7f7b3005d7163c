import { TenonError, type Command, type Resolve } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { builtInCommands } from './built-in-commands.js';
import { Dispatcher, type Around, type Invocation } from './dispatcher.js';
import { createIO } from './io.js';
import { MemoryChannel, StreamChannel, type OutputStream, type Variables } from './output/channel.js';
import { reportError } from './output/error-report.js';
import { Screen } from './output/screen.js';
import { visible } from './output/visible.js';
import { nobody, StreamPrompter } from './prompts/prompter.js';
import type { InputStream } from './prompts/question.js';
import { Registry } from './registry.js';
import { didYouMean } from './suggest.js';

export interface ConsoleOptions {
  /** The program's name, as help and hints show it. */
  name: string;
  /** Printed by `--version`. */
  version?: string | undefined;
  commands?: readonly Command[] | undefined;
  /** Makes a command's `inject` list, just before that command runs. It may return a promise. */
  resolve?: Resolve | undefined;
  /** Wraps resolving and running. Help, the version and usage errors never reach it. */
  around?: Around | undefined;
  stdin?: InputStream | undefined;
  stdout?: OutputStream | undefined;
  stderr?: OutputStream | undefined;
  /** Read for `NO_COLOR` and `TERM`. By default `process.env`. */
  env?: Variables | undefined;
  /** Aborts the running command's `signal`. */
  signal?: AbortSignal | undefined;
  /** Prints the stack and the causes of every error. */
  debug?: boolean | undefined;
}

export interface CallResult {
  readonly exitCode: number;
  /** Both outputs as plain text, in the order of writing. */
  readonly output: string;
}

export interface ConsoleKernel {
  /** A command replaces an earlier one of the same name. */
  add(...commands: Command[]): void;
  /** Runs the words after the script's name, prints any error, and gives the exit code. Never exits. */
  run(argv: readonly string[]): Promise<number>;
  /** Runs a command with arguments and options by key. Nobody answers its prompts, and its errors are thrown. */
  call(name: string, input?: Readonly<Record<string, unknown>>): Promise<CallResult>;
}

const OPTIONS = 'name version commands resolve around stdin stdout stderr env signal debug'.split(' ');
const EXIT = { failure: 1, usage: 2, interrupted: 130 };
const HELP_FLAGS = ['--help', '-h'];
const VERSION_FLAGS = ['--version', '-V'];
const NO_INTERACTION_FLAGS = ['--no-interaction', '-n'];

class Kernel implements ConsoleKernel {
  readonly #options: ConsoleOptions;
  readonly #registry: Registry;
  readonly #list: Command;
  readonly #help: Command;
  readonly #dispatcher: Dispatcher;

  constructor(options: ConsoleOptions) {
    const { name, version, commands = [], resolve, around } = options;
    this.#options = options;
    this.#registry = new Registry(name);
    [this.#list, this.#help] = builtInCommands(this.#registry, version !== undefined);
    this.#registry.add([this.#list, this.#help, ...commands]);
    this.#dispatcher = new Dispatcher(this.#registry, resolve, (run, command) =>
      around && !this.#isBuiltIn(command) ? around(run, command) : run(),
    );
  }

  add(...commands: Command[]): void {
    this.#registry.add(commands);
  }

  async call(name: string, input: Readonly<Record<string, unknown>> = {}): Promise<CallResult> {
    const invocation = this.#dispatcher.prepare(this.#registry.find(name), input);
    const channel = new MemoryChannel();
    const screen = new Screen(channel, channel);
    const signal = this.#options.signal ?? new AbortController().signal;
    const exitCode = await this.#dispatcher.dispatch(invocation, {
      screen,
      io: createIO(screen, nobody),
      signal,
    });
    return { exitCode, output: channel.text };
  }

  async run(argv: readonly string[]): Promise<number> {
    const { stdout = process.stdout, stderr = process.stderr, env = process.env, signal } = this.#options;
    const stopping = new AbortController();
    const stop = (): void => stopping.abort(signal?.reason);
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
    const out = new StreamChannel(stdout, env, stop);
    const err = new StreamChannel(stderr, env);

    let exitCode = await this.#runOn(argv, out, err, stopping.signal);
    signal?.removeEventListener('abort', stop);
    await out.release();
    // A reader that has seen enough, such as `head`, is no failure. A full disk is.
    if (out.failure && out.failure.code !== 'EPIPE') {
      const message = `The output could not be written (${out.failure.code ?? out.failure.message}).`;
      const hint = 'Check the file or device that it goes to.';
      this.#report(new TenonError('E_OUTPUT_FAILED', message, { hint, cause: out.failure }), err);
      exitCode ||= EXIT.failure;
    }
    await err.release();
    return exitCode;
  }

  async #runOn(
    argv: readonly string[],
    out: StreamChannel,
    err: StreamChannel,
    signal: AbortSignal,
  ): Promise<number> {
    const prompter = new StreamPrompter(this.#options.stdin, err, signal);
    let failureCode = EXIT.usage;
    try {
      const { version } = this.#options;
      if (version !== undefined && VERSION_FLAGS.includes(argv[0] ?? '')) {
        out.write(`${visible(version)}\n`);
        return 0;
      }
      const { invocation, interactive } = await this.#interpret(argv);
      if (!this.#isBuiltIn(invocation.command)) failureCode = EXIT.failure;
      const screen = new Screen(out, err);
      const io = createIO(screen, interactive ? prompter.ask : nobody);
      return await this.#dispatcher.dispatch(invocation, { screen, io, signal });
    } catch (error) {
      const { code, name } = Object(error) as { code?: unknown; name?: unknown };
      if (code === 'E_PROMPT_CANCELLED') return EXIT.interrupted;
      if (signal.aborted && (error === signal.reason || name === 'AbortError')) {
        return out.failure ? 0 : EXIT.interrupted;
      }
      this.#report(error, err);
      return failureCode;
    } finally {
      prompter.release();
    }
  }

  async #interpret(argv: readonly string[]): Promise<{ invocation: Invocation; interactive: boolean }> {
    const nameAt = argv.findIndex((word) => !word.startsWith('-'));
    const leading = nameAt === -1 ? argv : argv.slice(0, nameAt);
    this.#refuseUnknownFlags(leading);
    const showHelp = (command?: Command): { invocation: Invocation; interactive: boolean } => ({
      invocation: this.#dispatcher.prepare(this.#help, { command: command?.name }),
      interactive: false,
    });
    if (nameAt === -1) return showHelp();
    const command = this.#registry.find(argv[nameAt] as string);
    if (leading.some((flag) => HELP_FLAGS.includes(flag))) return showHelp(command);

    const { parseCommandLine } = await import('./input/command-line.js');
    const line = parseCommandLine(command, argv.slice(nameAt + 1), this.#registry.helpHint(command));
    if (line.wantsHelp) return showHelp(command);
    const interactive = line.interactive && !leading.some((flag) => NO_INTERACTION_FLAGS.includes(flag));
    return { invocation: this.#dispatcher.prepare(command, line.raw), interactive };
  }

  #refuseUnknownFlags(leading: readonly string[]): void {
    const known = [...HELP_FLAGS, ...NO_INTERACTION_FLAGS];
    const flag = leading.find((word) => word !== '--' && !known.includes(word))?.split('=')[0];
    if (flag === undefined) return;
    const { name, version } = this.#options;
    const suggestion = didYouMean(flag, version === undefined ? known : [...known, ...VERSION_FLAGS]);
    throw new TenonError('E_OPTION_UNKNOWN', `${name} has no option ${flag}.`, {
      hint: `${suggestion}A command's own options go after its name.`,
    });
  }

  #isBuiltIn(command: Command): boolean {
    return command === this.#list || command === this.#help;
  }

  #report(error: unknown, err: StreamChannel): void {
    err.write(reportError(error, this.#options.debug ?? false, err));
  }
}

export function createConsole(options: ConsoleOptions): ConsoleKernel {
  refuseUnknownOptions('createConsole', options ?? {}, OPTIONS);
  if (typeof options?.name !== 'string') {
    throw new TenonError('E_OPTION_MISSING', 'createConsole needs the option "name".', {
      hint: 'Pass the name that users type to start the program.',
    });
  }
  return new Kernel(options);
}
