import type { StreamChannel } from '../output/channel.js';
import { cancelled, type InputStream, type Prompter, type Question } from './question.js';

export const nobody: Prompter = () => Promise.resolve(undefined);

/** Asks on standard error, so that questions stay out of piped output, and one question at a time. */
export class StreamPrompter {
  readonly #stdin: InputStream | undefined;
  readonly #err: StreamChannel;
  readonly #signal: AbortSignal;
  #opened: InputStream | undefined;
  #previous: Promise<unknown> = Promise.resolve();

  constructor(stdin: InputStream | undefined, err: StreamChannel, signal: AbortSignal) {
    this.#stdin = stdin;
    this.#err = err;
    this.#signal = signal;
  }

  readonly ask: Prompter = (question) => {
    const answer = this.#previous.then(() => this.#prompt(question));
    this.#previous = answer.catch(() => {});
    return answer;
  };

  /** A paused pipe still reads ahead, and would keep the process alive for as long as it is open. */
  release(): void {
    if (!this.#opened?.isTTY) this.#opened?.unref?.();
  }

  async #prompt(question: Question): Promise<string | undefined> {
    if (this.#signal.aborted) throw cancelled();
    // Naming process.stdin opens it, so that waits for the first question.
    const input = (this.#opened ??= this.#stdin ?? process.stdin);
    input.ref?.();
    if (input.isTTY && this.#err.isStyled) {
      const { terminalPrompt } = await import('./terminal-prompt.js');
      return terminalPrompt(question, input, this.#err.stream, this.#signal);
    }
    const { plainPrompt } = await import('./plain-prompt.js');
    return plainPrompt(question, input, this.#err, this.#signal);
  }
}
