import { TenonError } from '@tenonjs/contracts';
import { checkData, noVariables, type Variables } from '../variables.js';
import { Sections } from './sections.js';
import { Stacks } from './stacks.js';
import type { Visitor } from './visitor.js';
import { itemsOf, range, Walk, type Items } from './walk.js';

export interface Template {
  readonly file: string;
  readonly hasLayout: boolean;
  readonly run: (rendering: Rendering, variables: Variables) => Promise<string>;
}

export interface Library {
  load(name: string): Template;
  exists(name: string): boolean;
  compose(name: string, variables: Variables): Promise<Variables> | undefined;
}

const MAX_DEPTH = 100;
const MAX_ITEMS = 5_000_000;
const MAX_VIEWS = 250_000;

// Other globals are left out, so that a variable named `process`, `fetch` or `event` that was not given is undefined.
const GLOBALS = new Set(
  `Array BigInt Boolean Date Infinity Intl JSON Map Math NaN Number Object Promise RegExp Set String URL URLSearchParams
  decodeURI decodeURIComponent encodeURI encodeURIComponent isFinite isNaN parseFloat parseInt`.split(/\s+/),
);
const REQUEST_HELPERS = ['auth', 'csrfToken', 'errors', 'old', 'session'] as const;

/** One call of `render()`: what compiled templates call, and what they share. */
export class Rendering {
  readonly visitor: Visitor;
  readonly stacks = new Stacks();
  sections = new Sections();
  readonly #library: Library;
  /** A view that is included a thousand times is looked at once. */
  readonly #templates = new Map<string, Template>();
  readonly #running: string[] = [];
  #done: Set<string> | undefined;
  #items = 0;
  #views = 0;

  constructor(library: Library, visitor: Visitor) {
    this.#library = library;
    this.visitor = visitor;
  }

  async include(name: string, variables: Variables): Promise<string> {
    const { sections } = this;
    // A card with a layout of its own can be included twice without keeping its first sections.
    if (this.#load(name).hasLayout) this.sections = new Sections();
    const text = await this.extend(name, variables);
    this.sections = sections;
    return text;
  }

  includeIfExists(name: string, variables: Variables): Promise<string> | string {
    return this.#templates.has(name) || this.#library.exists(name) ? this.include(name, variables) : '';
  }

  async extend(name: string, variables: Variables): Promise<string> {
    const template = this.#load(name);
    const dotted = name.replaceAll('/', '.');
    if (this.#running.push(dotted) > MAX_DEPTH) throw tooDeep(this.#running);
    if (++this.#views > MAX_VIEWS) throw tooMuch(`includes more than ${MAX_VIEWS} views`);
    const composing = this.#library.compose(dotted, variables);
    const text = await template.run(this, composing ? await composing : variables);
    this.#running.pop();
    return text;
  }

  merge(variables: Variables, locals: Variables, extra: unknown): Variables {
    return Object.assign(
      noVariables(),
      variables,
      locals,
      extra === undefined ? undefined : checkData(extra),
    );
  }

  variable(variables: Variables, name: string): unknown {
    if (name in variables) return variables[name];
    if (GLOBALS.has(name)) return (globalThis as Variables)[name];
    if (name === 'range') return range;
    const helper = REQUEST_HELPERS.find((known) => known === name);
    return helper && this.visitor[helper].bind(this.visitor);
  }

  given(variables: Variables, name: string, value: unknown): unknown {
    if (value !== undefined || name in variables) return value;
    throw new TenonError('E_VIEW_VARIABLE_MISSING', `The view was given no variable "${name}".`, {
      hint: `Pass it, or give it a fallback: ${name} ?? ''.`,
    });
  }

  items(collection: unknown): Items | Promise<Items> {
    return itemsOf(collection, (count) => {
      if ((this.#items += count) > MAX_ITEMS) throw tooMuch(`loops over more than ${MAX_ITEMS} items`);
    });
  }

  walk(items: Items, outer: unknown): Walk {
    return new Walk(items, outer);
  }

  isFirstTime(id: string): boolean {
    this.#done ??= new Set();
    return this.#done.size < this.#done.add(id).size;
  }

  #load(name: string): Template {
    let template = this.#templates.get(name);
    if (!template) this.#templates.set(name, (template = this.#library.load(name)));
    return template;
  }
}

/** A view may include itself, as for a tree, so a circle shows only by not ending. */
function tooDeep(running: readonly string[]): TenonError {
  const last = running.at(-1) as string;
  const start = running.lastIndexOf(last, -2);
  if (start === -1) {
    return new TenonError('E_VIEW_TOO_DEEP', `Views are nested more than ${MAX_DEPTH} deep.`, {
      hint: 'Include fewer views inside each other.',
    });
  }
  const circle = running.slice(start).join(' -> ');
  return new TenonError('E_VIEW_CYCLE', `Views lead back to themselves ${MAX_DEPTH} deep: ${circle}.`, {
    hint: 'Remove an @extends or @include of the circle, or put it under a condition that ends.',
  });
}

function tooMuch(what: string): TenonError {
  return new TenonError('E_VIEW_TOO_LARGE', `The page ${what}.`, {
    hint: 'Show the data a page at a time, and check for a collection that never ends.',
  });
}
