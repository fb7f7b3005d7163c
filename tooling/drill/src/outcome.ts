export interface Outcome {
  readonly passed: boolean;
  /** What `--json` prints. */
  readonly figures: object;
  /** The same for people. The first line follows the verdict. */
  readonly summary: readonly string[];
  /** The end of what the processes wrote, for when it fails. */
  readonly errorText: string;
}

export function counted(count: number): string {
  return count.toLocaleString('en-US');
}
