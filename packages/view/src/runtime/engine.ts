import type { HttpRequest } from '@tenonjs/contracts';
import { compile } from '../compiler/compile.js';
import { readTemplate } from '../read-template.js';
import type { RendererSettings } from '../renderer.js';
import type { Variables } from '../variables.js';
import { findView, requireView } from '../view-files.js';
import { Rendering, type Library, type Template } from './rendering.js';
import { Visitor } from './visitor.js';

/** Keeps the compiled templates, and runs them. */
export class Engine implements Library {
  readonly compose: Library['compose'];
  readonly #settings: RendererSettings;
  readonly #compiled = new Map<string, { readonly template: Template; readonly text: string }>();

  constructor(settings: RendererSettings, compose: Library['compose']) {
    this.#settings = settings;
    this.compose = compose;
  }

  async render(name: string, variables: Variables, request: HttpRequest | undefined): Promise<string> {
    const rendering = new Rendering(this, new Visitor(request, this.#settings.gate));
    return rendering.stacks.fill(await rendering.extend(name, variables));
  }

  exists(name: string): boolean {
    if (!this.#settings.reload && this.#compiled.has(name)) return true;
    return findView(this.#settings, name) !== undefined;
  }

  load(name: string): Template {
    const known = this.#compiled.get(name);
    if (known && !this.#settings.reload) return known.template;
    const file = requireView(this.#settings, name);
    // The text is compared, because two saves can fall within one tick of a file's time.
    const text = readTemplate(file);
    if (known?.text === text && known.template.file === file) return known.template;
    const template = compile(text, file);
    this.#compiled.set(name, { template, text });
    return template;
  }
}
