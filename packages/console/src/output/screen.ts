import type { Channel } from './channel.js';

const CLEAR_LINE = '\r\x1b[2K';

/** Both outputs, and the status line that stays below whatever they print. */
export class Screen {
  readonly out: Channel;
  readonly err: Channel;
  #status = '';

  constructor(out: Channel, err: Channel) {
    this.out = out;
    this.err = err;
  }

  print(channel: Channel, text: string): void {
    if (this.#status) this.err.write(CLEAR_LINE);
    channel.write(text);
    if (this.#status) this.err.write(this.#status);
  }

  /** Only for a styled `err`. Empty text removes the line. */
  showStatus(text: string): void {
    if (text !== this.#status) this.err.write(CLEAR_LINE + text);
    this.#status = text;
  }

  /** Leaves the status line as it stands and moves below it. */
  endStatus(): void {
    if (this.#status) this.err.write('\n');
    this.#status = '';
  }
}
