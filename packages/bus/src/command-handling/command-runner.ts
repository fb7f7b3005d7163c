import { TenonError, type BusCommand, type Key, type Pipe, type Resolve } from '@tenonjs/contracts';
import { compose, isClass, type Layer } from '@tenonjs/contracts/support';
import { invalidOption, show } from '../errors.js';

export type CommandPipe = Pipe<BusCommand>;

interface Handles {
  handle(...args: unknown[]): unknown;
}

/** Sends a command through the pipes to its handler. */
export class CommandRunner {
  readonly #resolve: Resolve;
  #run: (command: BusCommand) => Promise<unknown> = (command) => this.#handle(command);

  constructor(resolve: Resolve) {
    this.#resolve = resolve;
  }

  run(command: BusCommand): Promise<unknown> {
    return this.#run(command);
  }

  pipeThrough(pipes: readonly CommandPipe[]): void {
    if (!Array.isArray(pipes)) throw invalidOption('pipes', pipes, 'an array');
    const layers = pipes.map((pipe) => this.#layer(pipe));
    this.#run = compose(layers, (command) => this.#handle(command));
  }

  async #handle(command: BusCommand): Promise<unknown> {
    const key: unknown = command?.handler;
    const handler = isKey(key) ? await this.#resolve(key) : undefined;
    if (handles(handler)) return handler.handle(command);
    const name = command?.constructor?.name ?? show(command);
    throw new TenonError('E_HANDLER_INVALID', `The handler of ${name} cannot be ${show(key)}.`, {
      hint: 'Give a class with a handle(command) method, or a token that is bound to one. A pipe must call next(command).',
    });
  }

  #layer(pipe: unknown): Layer<BusCommand, Promise<unknown>> {
    if (isKey(pipe)) return async (command, next) => asPipe(await this.#resolve(pipe)).handle(command, next);
    if (typeof pipe === 'function') return async (command, next) => pipe(command, next);
    const object = asPipe(pipe);
    return async (command, next) => object.handle(command, next);
  }
}

function isKey(value: unknown): value is Key {
  return typeof value === 'symbol' || isClass(value);
}

function handles(value: unknown): value is Handles {
  return typeof (value as Partial<Handles> | undefined)?.handle === 'function';
}

function asPipe(value: unknown): Handles {
  if (handles(value)) return value;
  throw new TenonError('E_PIPE_INVALID', `${show(value)} is not a pipe.`, {
    hint: 'A pipe is (command, next) => ..., or an object or class with a handle(command, next) method.',
  });
}
