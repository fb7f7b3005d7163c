import { ViewRenderer as Contract, type RenderableView, type Token } from '@tenonjs/contracts';

/** Its own properties are the template's variables. */
export type ViewData = object;

/** A view and its data, not rendered yet. */
export interface PendingView extends RenderableView {
  readonly name: string;
  readonly data: Readonly<Record<string, unknown>>;
  with(key: string, value: unknown): this;
  with(data: ViewData): this;
}

/** Runs before a view renders, as a page, a layout or an include. What it adds wins over the given data. */
export type ViewComposer = (view: Pick<PendingView, 'name' | 'data' | 'with'>) => unknown;

export interface ViewRenderer extends Contract {
  render(name: string, data?: ViewData): Promise<string>;
  make(name: string, data?: ViewData): PendingView;
  /** Gives every view a variable. Inside a request, it lasts for that request only. */
  share(key: string, value: unknown): void;
  share(data: ViewData): void;
  /** A `*` in a name stands for any text. */
  composer(names: string | readonly string[], composer: ViewComposer): void;
}

export const ViewRenderer = Contract as Token<ViewRenderer>;
