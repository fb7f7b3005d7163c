import { TenonError, type Disk } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { ContentStream, toBytes } from './content-stream.js';
import { decodeText } from './decode-text.js';
import type { DiskDriver } from './disk-driver.js';
import { resolveDiskPath } from './disk-path.js';
import { driverFailure, fileNotFound } from './errors.js';

export function createDisk(options: { driver: DiskDriver }): Disk {
  refuseUnknownOptions('createDisk', options, ['driver']);
  if (typeof options.driver?.write !== 'function') {
    throw new TenonError('E_OPTION_INVALID', 'The option "driver" is not a disk driver.', {
      hint: "Pass one such as localDriver({ root }), from '@tenonjs/filesystem/local'.",
    });
  }
  return new DriverDisk(options.driver, '');
}

/** Checks paths and gives errors their codes, once for every driver. */
class DriverDisk implements Disk {
  readonly #driver: DiskDriver;
  readonly #folder: string;

  constructor(driver: DiskDriver, folder: string) {
    this.#driver = driver;
    this.#folder = folder;
  }

  async exists(path: string): Promise<boolean> {
    return (await this.#attempt('look for', path, (file) => this.#driver.stat(file))) !== undefined;
  }

  async get(path: string): Promise<string> {
    return decodeText(await this.bytes(path), path);
  }

  async bytes(path: string): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of this.readStream(path)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  async *readStream(path: string): AsyncGenerator<Uint8Array, void, undefined> {
    const file = resolveDiskPath(this.#folder, path);
    try {
      const chunks = await this.#driver.read(file);
      if (chunks === undefined) throw fileNotFound(file);
      yield* chunks;
    } catch (error) {
      throw driverFailure('read', file, error);
    }
  }

  put(path: string, contents: string | Uint8Array): Promise<void> {
    return this.#attempt('write', path, (file) => this.#driver.write(file, toBytes(contents, file)));
  }

  async putStream(path: string, contents: AsyncIterable<string | Uint8Array>): Promise<void> {
    const stream = new ContentStream(contents, path);
    try {
      await this.#attempt('write', path, (file) => this.#driver.write(file, stream));
    } catch (error) {
      stream.release();
      throw stream.failure ? stream.failure.error : error;
    }
  }

  delete(path: string): Promise<void> {
    return this.#attempt('delete', path, (file) => this.#driver.delete(file));
  }

  size(path: string): Promise<number> {
    return this.#attempt('measure', path, async (file) => {
      const stats = await this.#driver.stat(file);
      if (stats === undefined) throw fileNotFound(file);
      return stats.size;
    });
  }

  move(from: string, to: string): Promise<void> {
    return this.#attempt('move', from, async (source) => {
      const target = resolveDiskPath(this.#folder, to);
      // A driver that moves by copying and deleting would lose a file that is moved onto itself.
      const found = await (source === target ? this.#driver.stat(source) : this.#driver.move(source, target));
      if (!found) throw fileNotFound(source);
    });
  }

  within(folder: string): Disk {
    return new DriverDisk(this.#driver, resolveDiskPath(this.#folder, folder));
  }

  async #attempt<T>(action: string, path: string, work: (file: string) => Promise<T>): Promise<T> {
    const file = resolveDiskPath(this.#folder, path);
    try {
      return await work(file);
    } catch (error) {
      throw driverFailure(action, file, error);
    }
  }
}
