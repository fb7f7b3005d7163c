import type { Escape } from '../runtime/escape.js';
import { syntaxError, ViewError, type Place } from '../view-error.js';
import { HtmlContext } from './html-context.js';
import type { Expression, Source } from './source.js';

export interface Block {
  /** The directive that opened it. */
  readonly name: string;
  readonly place: Place;
  /** A `capture` collects its output, for a section or a stack. */
  readonly kind: 'condition' | 'loop' | 'capture';
  /** The code that ends it. */
  end: string;
  /** The code that ends a loop's body and starts its `@empty` branch. */
  readonly otherwise?: string;
  /** The variables that it declares, which included views also see. */
  locals: readonly string[];
  /** Set once its `@else` or `@empty` has been read. */
  isInLastBranch?: boolean;
}

const MAX_NESTING = 100;

/**
 * The body of a template's function. In it `$$` is the rendering, `$$data` the variables, `$$e` the
 * escapes, `$$out` the output so far, `$$line` the line being run, and `$$v` a value about to be awaited.
 */
export class Program {
  readonly source: Source;
  readonly html = new HtmlContext();
  readonly blocks: Block[] = [];
  /** The code that renders the layout, if the template has one. */
  layout: string | undefined;
  /** The first output that is in no section. */
  looseOutput: Place | undefined;
  readonly #statements: string[] = [];
  #ids = 0;

  constructor(source: Source) {
    this.source = source;
  }

  add(statement: string): void {
    this.#statements.push(statement);
  }

  uniqueName(): string {
    return `$$${++this.#ids}`;
  }

  /** Code for the expression's value. A promise is awaited: it would print as nonsense and test as true. */
  value({ code, line }: Pick<Expression, 'code' | 'line'>): string {
    return `($$line = ${line}, typeof ($$v = (${code}))?.then === 'function' ? await $$v : $$v)`;
  }

  /** Like `value`, and a lone name must be one that the view was given: otherwise it is a slip of the pen. */
  givenValue(expression: Expression): string {
    const { tree, code, line } = expression;
    if (tree.type !== 'Identifier' || code === 'undefined' || this.#locals().includes(tree.name)) {
      return this.value(expression);
    }
    return this.value({ code: `$$.given($$data, ${JSON.stringify(tree.name)}, ${code})`, line });
  }

  text(text: string): void {
    if (text === '') return;
    this.html.read(text);
    this.add(`$$out += ${JSON.stringify(text)};`);
    if (/^\s*(?:<!--[^]*-->\s*)?$/.test(text)) return;
    const { file, line } = this.source.place;
    this.#noteOutput({ file, line: line + (/^\s*/.exec(text)?.[0] ?? '').split('\n').length - 1 });
  }

  print(code: string, place: Place): void {
    this.html.printed();
    this.#noteOutput(place);
    this.add(`$$line = ${place.line}; $$out += ${code};`);
  }

  /** Prints a value through escapes, and keeps it inside an attribute that has no quotes. */
  printEscaped(code: string, escapes: readonly Escape[], place: Place): void {
    const all = this.html.isUnquoted ? [...escapes, 'unquoted'] : escapes;
    let escaped = all.reduce((inner, escape) => `$$e.${escape}(${inner})`, code);
    // Left empty, the attribute would take the next one as its value.
    if (this.html.isBeforeValue && this.source.peek(/[\s>]/y)) escaped = `(${escaped} || '""')`;
    this.print(escaped, place);
  }

  open(block: Block, start: string): void {
    if (this.blocks.length >= MAX_NESTING) {
      throw new ViewError(
        'E_VIEW_TOO_DEEP',
        block.place,
        `Blocks are nested more than ${MAX_NESTING} deep.`,
        {
          hint: 'Close each block, or move a part into a view of its own.',
        },
      );
    }
    this.blocks.push(block);
    this.add(start);
  }

  /** The innermost block, which must be one of those that the directive belongs to. */
  innermost(directive: string, place: Place, fits: (block: Block) => boolean): Block {
    const block = this.blocks.at(-1);
    if (block && fits(block)) return block;
    if (!block)
      throw syntaxError(place, `@${directive} belongs to no block.`, 'Remove it, or open its block.');
    const message = `@${directive} does not fit the @${block.name} of line ${block.place.line}.`;
    throw syntaxError(place, message, `Close that with @end${block.name} first.`);
  }

  /** Code for the variables that an included view gets. */
  variables(extra: string | undefined): string {
    const locals = this.#locals().map((name) => `[${JSON.stringify(name)}]: ${name}`);
    return `$$.merge($$data, { ${locals.join(', ')} }, ${extra ?? 'undefined'})`;
  }

  toString(): string {
    const declarations = [...this.source.names].map(
      (name) => `const ${name} = $$.variable($$data, ${JSON.stringify(name)});`,
    );
    return [
      "'use strict'; return async ($$, $$data) => { let $$out = '', $$line = 1, $$v; try {",
      ...declarations,
      ...this.#statements,
      `return ${this.layout ?? '$$out'};`,
      '} catch ($$error) { throw $$locate($$error, $$line); } };',
    ].join('\n');
  }

  #locals(): string[] {
    return this.blocks.flatMap((block) => block.locals);
  }

  #noteOutput(place: Place): void {
    if (!this.blocks.some((block) => block.kind === 'capture')) this.looseOutput ??= place;
  }
}
