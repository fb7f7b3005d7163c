import { TenonError } from '@tenonjs/contracts';
import { addVariables, checkData, noVariables, type Variables } from './variables.js';
import type { PendingView, ViewData, ViewRenderer } from './view-renderer.js';

export class View implements PendingView {
  readonly [Symbol.toStringTag] = 'View';
  readonly name: string;
  readonly data: Variables;
  readonly #renderer: ViewRenderer;

  constructor(renderer: ViewRenderer, name: string, data: ViewData) {
    this.name = name;
    this.data = Object.assign(noVariables(), checkData(data));
    this.#renderer = renderer;
  }

  with(keyOrData: string | ViewData, value?: unknown): this {
    addVariables(this.data, keyOrData, value);
    return this;
  }

  render(): Promise<string> {
    return this.#renderer.render(this.name, this.data);
  }

  /** Its data holds more than the page shows, so it must never be sent in the page's place. */
  toJSON(): never {
    throw new TenonError('E_VIEW_NOT_RENDERED', `The view "${this.name}" cannot be written as JSON.`, {
      hint: 'Await its render() for the text.',
    });
  }
}
