export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** The process's resident memory. */
export function memoryMb(): number {
  return rounded(process.memoryUsage.rss() / 2 ** 20);
}
