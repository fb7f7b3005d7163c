/** The sections of a page and its layouts. The innermost view runs first, so the first definition wins. */
export class Sections {
  /** A section's text, split where it says `@parent`. */
  readonly #parts = new Map<unknown, readonly string[]>();

  define(name: unknown, parts: readonly string[]): void {
    const [first, ...rest] = this.#parts.get(name) ?? ['', ''];
    const merged = [first ?? ''];
    for (const after of rest) {
      merged.push(`${merged.pop()}${parts[0]}`, ...parts.slice(1));
      merged.push(`${merged.pop()}${after}`);
    }
    this.#parts.set(name, merged);
  }

  has(name: unknown): boolean {
    return this.content(name).trim() !== '';
  }

  content(name: unknown, fallback = ''): string {
    return this.#parts.get(name)?.join(fallback) ?? fallback;
  }
}
