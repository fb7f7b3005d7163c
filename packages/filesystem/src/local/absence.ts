export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException).code ?? '');
}

/** Another process may remove a file or a folder at any moment. */
export function unlessAbsent<T>(attempt: Promise<T>): Promise<T | undefined> {
  return attempt.catch((error: unknown) => (hasCode(error, 'ENOENT') ? undefined : Promise.reject(error)));
}
