import { CommandBus, Env, EventDispatcher, type Application } from '@tenonjs/contracts';
import { Job } from '@tenonjs/queue';
import { writeMark } from './ledger.js';
import { batchMarkOf, marksOf, type Shape } from './plan.js';

export class WriteMark extends Job {
  static injectMethods = { handle: [Env] } as const;

  constructor(readonly mark: string) {
    super();
  }

  handle(env: Env): void {
    writeMark(env.require('DRILL_LEDGER'), this.mark);
  }
}

export class Marked {
  constructor(readonly mark: string) {}
}

export class WriteMarkLater {
  static inject = [Env] as const;
  static queued = true;

  constructor(private readonly env: Env) {}

  handle({ mark }: Marked): void {
    writeMark(this.env.require('DRILL_LEDGER'), mark);
  }
}

/** Dispatches one transaction's jobs, in one of the ways that the guarantee covers. */
export async function dispatch(app: Application, shape: Shape, attempt: string): Promise<void> {
  const marks = marksOf(attempt);
  const jobs = marks.map((mark) => new WriteMark(mark));
  const bus = app.make(CommandBus);

  if (shape === 'jobs') for (const mark of marks) await WriteMark.dispatch(mark);
  else if (shape === 'unawaited jobs') for (const mark of marks) void WriteMark.dispatch(mark);
  else if (shape === 'listeners')
    for (const mark of marks) await app.make(EventDispatcher).dispatch(new Marked(mark));
  else if (shape === 'chain') await bus.chain(jobs).dispatch();
  else {
    await bus
      .batch(shape === 'batch' ? jobs : [jobs.slice(0, 3), ...jobs.slice(3, 6), jobs.slice(6)])
      .finally(new WriteMark(batchMarkOf(attempt)))
      .dispatch();
  }
}
