import { TenonError } from '@tenonjs/contracts';

/** The file as a whole cannot be imported. The message is for the tenant, and says what to change. */
export class UnreadableFile extends TenonError {
  constructor(
    code: string,
    message: string,
    readonly line: number = 1,
  ) {
    super(code, message);
  }
}

/** A cell as a message shows it: short, and on one line. */
export function quoted(cell: string): string {
  return JSON.stringify(cell.length > 40 ? `${cell.slice(0, 40)}…` : cell);
}
