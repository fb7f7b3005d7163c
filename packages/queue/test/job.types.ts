import { Logger, token } from '@tenonjs/contracts';
import { createQueue, Job, RateLimited, WithoutOverlapping, type QueueDriver } from '../src/index.js';

interface Mailer {
  send(to: string): void;
}
const Mailer = token<Mailer>('Mailer');
declare const driver: QueueDriver;

class SendInvoice extends Job {
  static injectMethods = { handle: [Mailer], failed: [Logger] } as const;
  static jobName = 'invoices.send';
  tries = 5;
  timeout = '2m';
  backoff = [10, '1m'];

  constructor(readonly orderId: number) {
    super();
  }

  async handle(_mailer: Mailer): Promise<void> {}

  failed(_error: Error, _log: Logger): void {}
}

class Plain extends Job {
  handle(): void {}
}

class WrongList extends Job {
  static injectMethods = { handle: [Logger] } as const;
  handle(_mailer: Mailer): void {}
}

class NoList extends Job {
  handle(_mailer: Mailer): void {}
}

class WrongFailedList extends Plain {
  failed(_error: Error, _log: Logger): void {}
}

class WrongOption extends Plain {
  tries = 'many';
}

export const id: string = await SendInvoice.dispatch(42).onQueue('mail').onConnection('database').delay('1m');
await Plain.dispatch();
// @ts-expect-error the constructor takes a number
await SendInvoice.dispatch('42');
// @ts-expect-error the constructor takes an argument
await SendInvoice.dispatch();
// @ts-expect-error not a duration
await Plain.dispatch().delay('soon');
// @ts-expect-error the list gives a logger and handle takes a mailer
await WrongList.dispatch();
// @ts-expect-error nothing supplies the parameter of handle
await NoList.dispatch();
// @ts-expect-error nothing supplies the second parameter of failed
await WrongFailedList.dispatch();
// @ts-expect-error tries is a number
await WrongOption.dispatch();

await createQueue({ driver, jobs: [SendInvoice, Plain] }).push(new SendInvoice(42));
createQueue({ driver });
// @ts-expect-error a listed job is checked too
createQueue({ driver, jobs: [Plain, WrongList] });
// @ts-expect-error push takes an instance
await createQueue({ driver }).push(Plain);

class Total extends Job {
  uniqueFor = '10m';

  constructor(readonly orderId: number) {
    super();
  }

  uniqueId() {
    return this.orderId;
  }

  middleware() {
    return [
      new RateLimited('totals', 10).releaseAfter('30s'),
      new WithoutOverlapping(this.orderId),
      (job: Total, next: () => Promise<void>) => (job.orderId > 0 ? next() : undefined),
    ];
  }

  async handle(): Promise<number> {
    return this.batch?.totalJobs ?? 0;
  }
}

class WrongMiddleware extends Plain {
  middleware() {
    return ['throttle'];
  }
}

export const total: number = await Total.dispatchSync(1);
await Total.dispatch(1).tries(3).timeout(300).backoff([30, '1m']);
// @ts-expect-error a conditional dispatch may give no id
export const perhaps: string = await Total.dispatchIf(true, 1).onQueue('mail');
// @ts-expect-error the constructor takes a number
await Total.dispatchUnless(false, '1');
// @ts-expect-error a name is no middleware
await WrongMiddleware.dispatch();
