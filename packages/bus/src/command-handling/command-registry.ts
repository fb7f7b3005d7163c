import { TenonError, type BusCommand, type Class } from '@tenonjs/contracts';
import { isClass } from '@tenonjs/contracts/support';
import { invalidOption } from '../errors.js';

/** `static commandName` fixes the name under which it is queued. */
export type CommandClass = Class<BusCommand> & { readonly commandName?: string };

export function isCommandClass(value: unknown): value is CommandClass {
  return isClass(value) && 'handler' in (value.prototype as object);
}

/** A subclass is a command of its own, so it does not inherit its parent's `commandName`. */
export function storedName(type: CommandClass): string {
  const name = Object.hasOwn(type, 'commandName') ? type.commandName : type.name;
  if (typeof name === 'string' && name !== '') return name;
  throw new TenonError('E_DISPATCH_INVALID', 'A command class has no name that it can be queued under.', {
    hint: 'Name the class, or give it a static commandName.',
  });
}

/** The commands that a worker may run. A stored name selects among these and can never load anything else. */
export class CommandRegistry {
  readonly #classes = new Map<string, CommandClass>();
  readonly #discover: (() => Promise<readonly CommandClass[]>) | undefined;
  #hasDiscovered = false;

  constructor(discover?: () => Promise<readonly CommandClass[]>) {
    this.#discover = discover;
  }

  add(commands: readonly CommandClass[]): void {
    if (!Array.isArray(commands)) throw invalidOption('commands', commands, 'a list of command classes');
    for (const type of commands as readonly unknown[]) {
      if (!isCommandClass(type))
        throw invalidOption('An entry of commands', type, 'a class with a handler getter');
      const name = storedName(type);
      if ((this.#classes.get(name) ?? type) !== type) {
        throw new TenonError('E_COMMAND_NAME_TAKEN', `Two command classes are queued as "${name}".`, {
          hint: 'Rename one, or give it another static commandName.',
        });
      }
      this.#classes.set(name, type);
    }
  }

  async get(name: string): Promise<CommandClass> {
    if (this.#discover && !this.#hasDiscovered) {
      this.add(await this.#discover());
      this.#hasDiscovered = true;
    }
    const type = this.#classes.get(name);
    if (type) return type;
    const remedy = this.#discover ? 'Export it from a file in app/bus' : 'Add it to the commands option';
    throw new TenonError('E_COMMAND_CLASS_UNKNOWN', `This worker knows no command class named "${name}".`, {
      hint: `${remedy}, then retry the job. A renamed class keeps its old name with static commandName.`,
    });
  }
}
