import { TenonError } from '@tenonjs/contracts';

export interface Place {
  readonly file: string;
  /** Absent when the whole file is meant. */
  readonly line?: number | undefined;
}

export function describePlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** The message never quotes the file, which may hold secrets. */
export function errorAt(place: Place, code: string, message: string, hint: string): TenonError {
  return new TenonError(code, `${describePlace(place)}: ${message}`, { hint });
}

export function countLineEnds(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

export function lineAt(text: string, offset: number): number {
  return countLineEnds(text.slice(0, offset)) + 1;
}
