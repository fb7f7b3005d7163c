import { TenonError, type Command } from '@tenonjs/contracts';
import { checkCommand } from './input/check-command.js';
import { didYouMean } from './suggest.js';

export class Registry {
  readonly program: string;
  readonly #commands = new Map<string, Command>();

  constructor(program: string) {
    this.program = program;
  }

  get commands(): Command[] {
    return [...this.#commands.values()];
  }

  /** Adds all of them or none. */
  add(commands: readonly Command[]): void {
    for (const command of commands) checkCommand(command);
    for (const command of commands) this.#commands.set(command.name, command);
  }

  find(name: string): Command {
    const command = this.#commands.get(name);
    if (command) return command;
    const suggestion = didYouMean(String(name), [...this.#commands.keys()]);
    throw new TenonError('E_COMMAND_UNKNOWN', `There is no command "${name}".`, {
      hint: `${suggestion}Run "${this.program} list" to see the commands.`,
    });
  }

  helpHint(command: Command): string {
    return `Run "${this.program} ${command.name} --help" to see its usage.`;
  }
}
