import { TenonError } from '@tenonjs/contracts';

/** Stacks are filled in last, so that one in a page's head gets what its body pushes. */
export class Stacks {
  readonly #contents = new Map<unknown, string>();
  readonly #placed: unknown[] = [];
  /** Random, so that no data can pass for a placeholder. */
  #mark: string | undefined;

  push(name: unknown, text: string): void {
    this.#contents.set(name, (this.#contents.get(name) ?? '') + this.#checked(text));
  }

  prepend(name: unknown, text: string): void {
    this.#contents.set(name, this.#checked(text) + (this.#contents.get(name) ?? ''));
  }

  placeholder(name: unknown): string {
    this.#mark ??= crypto.randomUUID();
    return `${this.#mark}${this.#placed.push(name) - 1}${this.#mark}`;
  }

  fill(page: string): string {
    if (this.#mark === undefined) return page;
    const contentAt = (place: string): string => this.#contents.get(this.#placed[Number(place)]) ?? '';
    return page
      .split(this.#mark)
      .map((piece, index) => (index % 2 === 0 ? piece : contentAt(piece)))
      .join('');
  }

  #checked(text: string): string {
    if (this.#mark === undefined || !text.includes(this.#mark)) return text;
    throw new TenonError('E_VIEW_CYCLE', 'A @stack cannot be pushed onto a stack.', {
      hint: 'Move the @stack out of this block.',
    });
  }
}
