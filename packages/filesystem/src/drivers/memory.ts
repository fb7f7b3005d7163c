import type { DiskEntry, Visibility } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { DiskDriver, FileStats } from '../disk-driver.js';
import { prefixOf } from '../disk-path.js';

/** Keeps files in this process until it ends, with no limit on their size. */
export function memoryDriver(options: Record<string, never> = {}): DiskDriver {
  refuseUnknownOptions('memoryDriver', options, []);
  return new MemoryDriver();
}

/** Never changed, so a reader keeps its version and a copy can share the bytes. */
interface StoredFile {
  readonly bytes: Buffer;
  readonly visibility: Visibility;
  readonly modifiedAt: number;
}

const CHUNK_SIZE = 64 * 1024;

class MemoryDriver implements DiskDriver {
  readonly #files = new Map<string, StoredFile>();

  readonly visibility = {
    get: async (path: string): Promise<Visibility | undefined> => this.#files.get(path)?.visibility,
    set: async (path: string, visibility: Visibility): Promise<boolean> => {
      const file = this.#files.get(path);
      if (file) this.#files.set(path, { ...file, visibility });
      return file !== undefined;
    },
  };

  async stat(path: string): Promise<FileStats | undefined> {
    const file = this.#files.get(path);
    return file && statsOf(file);
  }

  async read(
    path: string,
    range?: { start: number; end?: number | undefined },
  ): Promise<AsyncIterable<Uint8Array> | undefined> {
    const file = this.#files.get(path);
    return file && copiesOf(file.bytes.subarray(range?.start, (range?.end ?? Infinity) + 1));
  }

  async write(
    path: string,
    contents: Uint8Array | AsyncIterable<Uint8Array>,
    { visibility }: { visibility: Visibility },
  ): Promise<void> {
    const chunks: Uint8Array[] = [];
    if (ArrayBuffer.isView(contents)) chunks.push(contents);
    else for await (const chunk of contents) chunks.push(Buffer.from(chunk));
    this.#store(path, Buffer.concat(chunks), visibility);
  }

  async delete(path: string): Promise<void> {
    this.#files.delete(path);
  }

  async copy(from: string, to: string): Promise<boolean> {
    return this.#copy(from, to);
  }

  async move(from: string, to: string): Promise<boolean> {
    return this.#copy(from, to) && this.#files.delete(from);
  }

  async *list(folder: string, recursive: boolean): AsyncGenerator<DiskEntry> {
    const prefix = prefixOf(folder);
    const directories = new Set<string>();
    // A snapshot, or a loop that writes a file for each that it finds would never end.
    for (const [path, file] of Array.from(this.#files)) {
      if (!path.startsWith(prefix)) continue;
      const slash = recursive ? -1 : path.indexOf('/', prefix.length);
      if (slash === -1) yield { type: 'file', path, ...statsOf(file) };
      else directories.add(path.slice(0, slash));
    }
    for (const path of directories) yield { type: 'directory', path };
  }

  async deleteDirectory(folder: string): Promise<void> {
    for (const path of this.#files.keys()) if (path.startsWith(prefixOf(folder))) this.#files.delete(path);
  }

  #copy(from: string, to: string): boolean {
    const file = this.#files.get(from);
    if (file) this.#store(to, file.bytes, file.visibility);
    return file !== undefined;
  }

  #store(path: string, bytes: Buffer, visibility: Visibility): void {
    // Two versions never share a time, which is how a link's ETag tells them apart.
    const modifiedAt = Math.max(Date.now(), (this.#files.get(path)?.modifiedAt ?? 0) + 1);
    this.#files.set(path, { bytes, visibility, modifiedAt });
  }
}

function statsOf(file: StoredFile): FileStats {
  return { size: file.bytes.length, lastModified: new Date(file.modifiedAt) };
}

async function* copiesOf(bytes: Buffer): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE)
    yield Buffer.from(bytes.subarray(at, at + CHUNK_SIZE));
}
