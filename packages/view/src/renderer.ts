import { TenonError, type Gate, type HttpRequest } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { View } from './pending-view.js';
import type { Engine } from './runtime/engine.js';
import { addVariables, checkData, noVariables, type Variables } from './variables.js';
import { findView, type ViewFolders } from './view-files.js';
import type { PendingView, ViewComposer, ViewData, ViewRenderer } from './view-renderer.js';

export interface RendererSettings extends ViewFolders {
  readonly reload: boolean;
  readonly gate: (() => Pick<Gate, 'allows'> | undefined) | undefined;
}

export class Renderer implements ViewRenderer {
  readonly #settings: RendererSettings;
  readonly #shared = noVariables();
  readonly #sharedByRequest = new WeakMap<HttpRequest, Variables>();
  readonly #composers: { readonly pattern: RegExp; readonly composer: ViewComposer }[] = [];
  #engine: Engine | undefined;

  constructor(settings: RendererSettings) {
    this.#settings = settings;
  }

  async render(name: string, data: ViewData = {}): Promise<string> {
    const { request } = currentContext();
    const ofRequest = request && this.#sharedByRequest.get(request);
    const variables = Object.assign(noVariables(), this.#shared, ofRequest, checkData(data));
    if (!this.#engine) {
      // An application that only shares a value at boot does not pay for the parser.
      const { Engine } = await import('./runtime/engine.js');
      this.#engine ??= new Engine(this.#settings, (view, given) => this.#compose(view, given));
    }
    return this.#engine.render(name, variables, request);
  }

  make(name: string, data: ViewData = {}): PendingView {
    return new View(this, name, data);
  }

  exists(name: string): boolean {
    return this.#engine?.exists(name) ?? findView(this.#settings, name) !== undefined;
  }

  share(keyOrData: string | ViewData, value?: unknown): void {
    const { request } = currentContext();
    // One process serves everyone, so what a request shares must not reach the next visitor.
    const target = request ? (this.#sharedByRequest.get(request) ?? noVariables()) : this.#shared;
    addVariables(target, keyOrData, value);
    if (request) this.#sharedByRequest.set(request, target);
  }

  composer(names: string | readonly string[], composer: ViewComposer): void {
    const list = [names].flat();
    if (typeof composer !== 'function' || !list.every((name) => typeof name === 'string')) {
      throw new TenonError('E_OPTION_INVALID', 'composer() takes the names of views, and a function.', {
        hint: "For example: composer('layouts.*', (view) => view.with('year', 2030)).",
      });
    }
    const sources = list.map((name) =>
      name
        .replaceAll('/', '.')
        .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
        .replace(/\*+/g, '.*'),
    );
    this.#composers.push({ pattern: new RegExp(`^(?:${sources.join('|')})$`), composer });
  }

  /** Gives nothing, and makes no promise, for a view that has no composer. */
  #compose(name: string, variables: Variables): Promise<Variables> | undefined {
    const matching = this.#composers.filter(({ pattern }) => pattern.test(name));
    if (matching.length === 0) return undefined;
    return (async () => {
      const view = new View(this, name, variables);
      for (const { composer } of matching) await composer(view);
      return view.data;
    })();
  }
}
