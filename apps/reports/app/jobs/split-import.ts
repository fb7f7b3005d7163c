import { CommandBus, Container } from '@tenonjs/contracts';
import { UnreadableFile } from '../csv/unreadable-file.js';
import { Splitter, type Split } from '../imports/splitter.js';
import { FinishImport } from './finish-import.js';
import { ImportChunk } from './import-chunk.js';
import { ImportJob, OUR_FAULT } from './import-job.js';

/** The first step: turns an upload into a batch of chunks. */
export class SplitImport extends ImportJob {
  static jobName = 'imports.split';
  static injectMethods = { handle: [Container, CommandBus] } as const;

  timeout = 3600;

  async handle(container: Container, bus: CommandBus): Promise<void> {
    const started = await this.withImport(async (current) => {
      if (current.batch_id !== null) return undefined;
      // After `queue:retry`, the reason for the failure no longer holds.
      await current.errors().delete();
      await current.update({ status: 'running' });
      return current;
    });
    if (!started) return;

    // A worker that is stopping hands the job back, and the next one starts it again.
    const signal = AbortSignal.any([this.signal, this.stopping]);
    try {
      await this.#dispatch(
        await container.make(Splitter, { context: this.tenant }).split(started, signal),
        bus,
      );
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      await this.end({ line: error.line, message: error.message });
    }
  }

  failed(): Promise<void> {
    return this.end(OUR_FAULT);
  }

  /** The batch commits with the rows that describe it. */
  #dispatch({ chunks, errors, rejected }: Split, bus: CommandBus): Promise<void> {
    return this.withImport(async (current) => {
      if (current.batch_id !== null) return;
      await current.errors().insert(errors);
      await current.pendingChunks().insert(chunks.map((number) => ({ number })));
      const batch = await bus
        .batch(chunks.map((number) => new ImportChunk(this.tenant, this.importId, number)))
        .name(`Import ${this.importId}`)
        .finally(new FinishImport(this.tenant, this.importId))
        .dispatch();
      await current.update({ rejected, batch_id: batch.id });
    });
  }
}
