import { frameworkToken, type Token } from './token.js';

export interface ViewRenderer {
  /** The name is a path below the views' folder, with dots: `emails.invoice`. */
  render(name: string, data?: Readonly<Record<string, unknown>>): Promise<string>;
  exists(name: string): boolean;
}

export const ViewRenderer: Token<ViewRenderer> = frameworkToken('ViewRenderer');

/** A view and its data, as `view()` gives them. A handler may return one; it is known by its tag. */
export interface RenderableView {
  readonly [Symbol.toStringTag]: 'View';
  render(): Promise<string>;
}
