import { Disk } from '@tenonjs/contracts';
import { readSales, type RowError } from '../csv/sales-file.js';
import { ImportError } from '../models/import-error.js';
import type { Import } from '../models/import.js';
import { ChunkFiles } from './chunk-files.js';

export interface Split {
  /** The chunks' numbers, in the order of the file. */
  readonly chunks: number[];
  readonly errors: RowError[];
  rejected: number;
}

/** Checks every row of an upload, and writes the good ones in chunks. Running it again writes the same files. */
export class Splitter {
  static inject = [Disk, ChunkFiles] as const;

  constructor(
    private readonly disk: Disk,
    private readonly files: ChunkFiles,
  ) {}

  async split({ id, path }: Import, signal: AbortSignal): Promise<Split> {
    const split: Split = { chunks: [], errors: [], rejected: 0 };
    for await (const { sales, errors } of readSales(() => this.#read(path, signal))) {
      split.rejected += errors.length;
      split.errors.push(...errors.slice(0, ImportError.KEPT_FOR_EACH_IMPORT - split.errors.length));
      if (sales.length === 0) continue;
      await this.files.write(id, split.chunks.length, sales);
      split.chunks.push(split.chunks.length);
    }
    return split;
  }

  async *#read(path: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    for await (const bytes of this.disk.readStream(path)) {
      signal.throwIfAborted();
      yield bytes;
    }
  }
}
