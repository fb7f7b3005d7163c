export interface DriverListener {
  /** A text that some process published. */
  receive(text: string): void;
  /** A failure that the driver is recovering from by itself. */
  report(error: unknown): void;
}

/** Carries texts between processes. Channels, commits, limits and formats are the broadcaster's business. */
export interface BroadcastDriver {
  /** Hands the texts, in order, to every process that listens, this one too. Calls never overlap. */
  publish(texts: readonly string[]): Promise<void>;
  /**
   * Resolves once all that is published from then on will be received, and gives a function that stops
   * that. It is called when the first subscriber comes, and stopped when the last one leaves.
   */
  listen(listener: DriverListener): Promise<() => void>;
  close(): Promise<void> | void;
}
