import type { Readable } from 'node:stream';
import { TenonError } from '@tenonjs/contracts';
import { cancelled, type InputStream } from './question.js';

const MAX_LINE_BYTES = 1024 * 1024;

/**
 * Gives one line, or nothing at the end of the input. Unlike readline, it puts back what it read
 * beyond the line, for the next question or for the command itself.
 */
export function readLine(input: InputStream, signal: AbortSignal): Promise<string | undefined> {
  const stream = input as Readable;
  if (signal.aborted) return Promise.reject(cancelled());
  if (!stream.readable) return Promise.resolve(undefined);
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    const line = (): string =>
      Buffer.concat(chunks)
        .toString()
        .replace(/^\uFEFF|\r$/g, '');
    const stop = (): void => {
      stream.off('data', onData).off('end', onEnd).off('close', onEnd).off('error', onError).pause();
      signal.removeEventListener('abort', onAbort);
    };
    const onError = (error: Error): void => {
      stop();
      reject(error);
    };
    const onAbort = (): void => onError(cancelled());
    const onEnd = (): void => {
      stop();
      resolve(length === 0 ? undefined : line());
    };
    const onData = (chunk: Buffer | string): void => {
      const bytes = Buffer.from(chunk);
      const end = bytes.indexOf('\n');
      chunks.push(end === -1 ? bytes : bytes.subarray(0, end));
      length += end === -1 ? bytes.length : end;
      if (length > MAX_LINE_BYTES) onError(tooLong());
      else if (end !== -1) {
        stop();
        const rest = bytes.subarray(end + 1);
        if (rest.length > 0) stream.unshift(typeof chunk === 'string' ? rest.toString() : rest);
        resolve(line());
      }
    };
    signal.addEventListener('abort', onAbort);
    stream.on('data', onData).on('end', onEnd).on('close', onEnd).on('error', onError).resume();
  });
}

function tooLong(): TenonError {
  return new TenonError('E_PROMPT_ANSWER_INVALID', 'An answer is longer than 1 MiB.', {
    hint: 'Pipe one answer on each line.',
  });
}
