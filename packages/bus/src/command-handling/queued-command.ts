import { TenonError, type BusCommand, type Class, type Queueable } from '@tenonjs/contracts';
import { isCommandClass, storedName, type CommandRegistry } from './command-registry.js';
import type { CommandRunner } from './command-runner.js';

const JOB_OPTIONS = ['tries', 'backoff', 'timeout', 'queue', 'connection', 'delay'];

export interface CommandJobs {
  readonly type: Class<Queueable>;
  wrap(command: BusCommand): Queueable;
}

/** The job that carries a command to a worker. Its class belongs to one bus, whose pipes it uses. */
export function commandJobs(registry: CommandRegistry, runner: CommandRunner): CommandJobs {
  class QueuedCommand {
    static readonly jobName = 'tenon.bus.command';
    readonly version: number = 1;

    constructor(
      readonly command: string,
      readonly fields: object,
    ) {}

    async handle(): Promise<void> {
      if (this.version !== 1) {
        throw new TenonError(
          'E_JOB_UNREADABLE',
          `The command ${this.command} was queued by a later release.`,
          {
            hint: 'Upgrade the worker, and retry the job.',
          },
        );
      }
      const type = await registry.get(this.command);
      const properties = Object.getOwnPropertyDescriptors(this.fields);
      await runner.run(Object.create(type.prototype as object, properties) as BusCommand);
    }
  }

  function wrap(command: BusCommand): Queueable {
    const type: unknown = command.constructor;
    if (!isCommandClass(type)) {
      const message = `${command.constructor?.name} cannot be queued: a worker could not find its handler.`;
      throw new TenonError('E_DISPATCH_INVALID', message, {
        hint: 'Make it a class, and its handler a getter: get handler() { return ItsHandler; }.',
      });
    }
    const job = new QueuedCommand(storedName(type), Object.fromEntries(Object.entries(command)));
    for (const option of JOB_OPTIONS)
      if (option in command) Reflect.set(job, option, Reflect.get(command, option));
    return job;
  }

  return { type: QueuedCommand, wrap };
}
