import { appendFileSync, existsSync, readFileSync } from 'node:fs';

/** Every run of a job is one appended line. It is a file so that it shares no fate with what is tested. */
export function writeMark(ledger: string, mark: string): void {
  appendFileSync(ledger, `${mark}\n`);
}

export function readMarks(ledger: string): string[] {
  return existsSync(ledger) ? readFileSync(ledger, 'utf8').split('\n').slice(0, -1) : [];
}
