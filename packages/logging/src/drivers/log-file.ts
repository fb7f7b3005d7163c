import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  statSync,
  writeSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { TenonError } from '@tenonjs/contracts';
import { invalidOption } from '../options.js';

/** Reopening by path follows a rotation or a deletion of the file. */
const REOPEN_MS = 1000;

/**
 * winston's own file transport buffers, and loses the buffer when the process ends. Here a line is
 * one appending write, which also keeps the lines of several processes whole.
 */
export class LogFile {
  readonly #path: string;
  #descriptor: number | undefined;
  #openedAt = 0;
  #endsMidLine = false;

  constructor(path: string) {
    this.#path = path;
  }

  append(line: string): void {
    const now = performance.now();
    if (now - this.#openedAt > REOPEN_MS) this.close();
    if (this.#descriptor === undefined) {
      mkdirSync(dirname(this.#path), { recursive: true });
      this.#descriptor = openSync(this.#path, 'a', 0o640);
      this.#openedAt = now;
    }
    const text = this.#endsMidLine ? `\n${line}\n` : `${line}\n`;
    this.#endsMidLine = writeSync(this.#descriptor, text) < Buffer.byteLength(text);
    if (this.#endsMidLine) throw new Error(`${this.#path} took only a part of a line`);
  }

  close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function absolutePath(path: unknown): string {
  if (typeof path === 'string' && path !== '') return resolve(path);
  throw invalidOption('path', path, "the path of a file, such as 'logs/app.log'");
}

/** Makes nothing: a file that another user made during a check could lock the application out. */
export function assertWritable(path: string): void {
  let nearest = path;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  try {
    const isFolder = statSync(nearest).isDirectory();
    if (isFolder === (nearest === path)) throw new Error(`${nearest} is ${isFolder ? '' : 'not '}a folder`);
    accessSync(nearest, constants.W_OK);
  } catch (cause) {
    throw new TenonError('E_LOG_FILE_UNWRITABLE', `Cannot write to ${path}: ${(cause as Error).message}`, {
      hint: 'Choose another path, or let this user write to it.',
      cause,
    });
  }
}
