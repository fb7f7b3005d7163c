const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
};

export type Style = keyof typeof STYLES;

export type OutputStream = NodeJS.WritableStream & { readonly isTTY?: boolean; readonly columns?: number };

export type Variables = Readonly<Record<string, string | undefined>>;

/** Somewhere to write. Only a styled channel may be sent escape codes. */
export abstract class Channel {
  abstract readonly isStyled: boolean;
  abstract readonly columns: number;

  abstract write(text: string): void;

  paint(style: Style | undefined, text: string): string {
    if (!this.isStyled || style === undefined) return text;
    const [on, off] = STYLES[style];
    return `\x1b[${on}m${text}\x1b[${off}m`;
  }
}

export class MemoryChannel extends Channel {
  readonly isStyled = false;
  readonly columns = 80;
  text = '';

  write(text: string): void {
    this.text += text;
  }
}

/** Holds a stream for one run. After the stream fails, what is written is dropped. */
export class StreamChannel extends Channel {
  readonly isStyled: boolean;
  readonly stream: OutputStream;
  readonly #onFailure: () => void;
  #failure: NodeJS.ErrnoException | undefined;

  constructor(stream: OutputStream, env: Variables, onFailure: () => void = () => {}) {
    super();
    this.isStyled = stream.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
    this.stream = stream;
    this.#onFailure = onFailure;
    stream.on('error', this.#fail);
  }

  get columns(): number {
    return (this.stream.isTTY && this.stream.columns) || 80;
  }

  get failure(): NodeJS.ErrnoException | undefined {
    return this.#failure;
  }

  write(text: string): void {
    if (this.#failure) return;
    this.stream.write(text);
    // The error event comes a tick later, which a loop that never awaits would not reach.
    const { errored } = this.stream as { errored?: Error | null };
    if (errored) this.#fail(errored);
  }

  /** Waits for the process's own streams, so that exiting loses nothing. Others may have no reader yet. */
  async release(): Promise<void> {
    if (
      'fd' in this.stream &&
      !this.#failure &&
      (this.stream as { writableLength?: number }).writableLength
    ) {
      const error = await new Promise<Error | null | undefined>((resolve) => this.stream.write('', resolve));
      if (error) this.#fail(error);
    }
    // A stream that failed may still emit, and an error event with no listener ends the process.
    if (!this.#failure) this.stream.off('error', this.#fail);
  }

  readonly #fail = (error: Error): void => {
    this.#failure ??= error;
    this.#onFailure();
  };
}
