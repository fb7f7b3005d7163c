import { TenonError, type Command, type CommandIO, type Resolve } from '@tenonjs/contracts';
import { resolveWithoutContainer } from '@tenonjs/contracts/support';
import { convertInput, type Input, type RawInput } from './input/convert.js';
import type { Screen } from './output/screen.js';
import type { Registry } from './registry.js';

export type Around = (run: () => Promise<number>, command: Command) => Promise<number>;

/** What a command shares with the commands that it calls. */
export interface Session {
  readonly screen: Screen;
  readonly io: CommandIO;
  readonly signal: AbortSignal;
}

export interface Invocation {
  readonly command: Command;
  readonly input: Input;
}

const MAX_CALL_DEPTH = 32;

export class Dispatcher {
  readonly #registry: Registry;
  readonly #resolve: Resolve;
  readonly #around: Around;

  constructor(
    registry: Registry,
    resolve: Resolve = resolveWithoutContainer,
    around: Around = (run) => run(),
  ) {
    this.#registry = registry;
    this.#resolve = resolve;
    this.#around = around;
  }

  prepare(command: Command, raw: RawInput): Invocation {
    return { command, input: convertInput(command, raw, this.#registry.helpHint(command)) };
  }

  /** `around` wraps the outermost command only: those that it calls share what was set up for it. */
  async dispatch(invocation: Invocation, session: Session): Promise<number> {
    const { command } = invocation;
    try {
      return exitCodeOf(command, await this.#around(() => this.#execute(invocation, session, 0), command));
    } finally {
      session.screen.endStatus();
    }
  }

  async #execute({ command, input }: Invocation, session: Session, depth: number): Promise<number> {
    if (depth > MAX_CALL_DEPTH) {
      throw new TenonError(
        'E_COMMAND_TOO_DEEP',
        `Calls to ${command.name} nest over ${MAX_CALL_DEPTH} deep.`,
        {
          hint: 'Look for commands that call each other.',
        },
      );
    }
    const injected: unknown[] = [];
    for (const dependency of command.inject ?? []) injected.push(await this.#resolve(dependency));
    const call = async (name: string, raw: RawInput = {}): Promise<number> =>
      this.#execute(this.prepare(this.#registry.find(name), raw), session, depth + 1);
    const context = { ...input, io: session.io, signal: session.signal, call };
    return exitCodeOf(command, await command.handle(context, ...injected));
  }
}

/** The system keeps only the low byte, so returning 256 failures would read as success. */
function exitCodeOf(command: Command, result: unknown): number {
  if (typeof result !== 'number') return 0;
  if (Number.isInteger(result) && result >= 0 && result <= 255) return result;
  throw new TenonError(
    'E_EXIT_CODE_INVALID',
    `${command.name} returned ${result}, which is not an exit code.`,
    {
      hint: 'Return a whole number from 0 to 255, or nothing.',
    },
  );
}
