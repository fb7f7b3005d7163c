import { hasText } from '../checks/kinds.js';
import { fail, shorten, show } from '../failure.js';

/** How a console command ended. */
export class CommandResult {
  readonly exitCode: number;
  /** Standard output and standard error together, without colours. */
  readonly output: string;
  readonly #name: string;

  constructor(name: string, { exitCode, output }: { exitCode: number; output: string }) {
    this.#name = name;
    this.exitCode = exitCode;
    this.output = output;
  }

  get lines(): string[] {
    return this.output === '' ? [] : this.output.replace(/\n$/, '').split('\n');
  }

  assertExitCode(exitCode: number): this {
    return this.#assert(this.exitCode === exitCode, `exit with ${exitCode}`);
  }

  assertSuccessful(): this {
    return this.assertExitCode(0);
  }

  assertFailed(): this {
    return this.#assert(this.exitCode !== 0, 'fail');
  }

  assertSee(text: string | RegExp): this {
    return this.#assert(hasText(this.output, text), `print ${show(text)}`);
  }

  assertDontSee(text: string | RegExp): this {
    return this.#assert(!hasText(this.output, text), `not print ${show(text)}`);
  }

  #assert(holds: boolean, should: string): this {
    if (holds) return this;
    const printed = this.output === '' ? 'nothing.' : `this:\n${shorten(this.output)}`;
    return fail(
      `The command ${this.#name} should ${should}. It exited with ${this.exitCode} and printed ${printed}`,
    );
  }
}
