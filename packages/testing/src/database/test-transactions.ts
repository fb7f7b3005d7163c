import type { Application } from '@tenonjs/contracts';
import { closeAll } from '@tenonjs/contracts/support';
import { connectionOf } from './connection.js';

/** The transactions that hold one test's writes. Undefined names the default connection. */
export class TestTransactions {
  readonly #app: Application;
  readonly #names: readonly (string | undefined)[];
  readonly #rollbacks: (() => Promise<void>)[] = [];

  constructor(app: Application, names: readonly (string | undefined)[]) {
    this.#app = app;
    this.#names = names;
  }

  async begin(): Promise<void> {
    for (const name of this.#names)
      this.#rollbacks.push(await connectionOf(this.#app, name).beginTestTransaction());
  }

  rollback(): Promise<void> {
    return closeAll(this.#rollbacks.splice(0));
  }
}
