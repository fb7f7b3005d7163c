import { parse, parseExpressionAt, type Expression as Tree, type Options } from 'acorn';
import { syntaxError, type Place, type ViewError } from '../view-error.js';

/** One JavaScript expression of a template. */
export interface Expression {
  readonly code: string;
  readonly line: number;
  readonly tree: Tree;
}

const JAVASCRIPT: Options = { ecmaVersion: 2023, sourceType: 'module', preserveParens: true };
const GAP = /(?:\s|\/\*[^]*?\*\/|\/\/.*)/y;
const UNDECLARABLE = new Set(['arguments', 'eval', 'undefined']);

/** A template's text, with a cursor that only moves forwards. */
export class Source {
  readonly text: string;
  readonly file: string;
  /** Every name that an expression read so far could take from the view's data. */
  readonly names = new Set<string>();
  #position = 0;
  #line = 1;

  constructor(text: string, file: string) {
    this.text = text;
    this.file = file;
  }

  get position(): number {
    return this.#position;
  }

  get place(): Place {
    return { file: this.file, line: this.#line };
  }

  moveTo(position: number): void {
    for (; this.#position < position; this.#position++) if (this.text[this.#position] === '\n') this.#line++;
  }

  /** Tries a sticky pattern at the cursor. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#position;
    return pattern.exec(this.text);
  }

  /** Like `peek`, and moves past the match. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.moveTo(this.#position + match[0].length);
    return match;
  }

  skipGap(): void {
    while (this.take(GAP));
  }

  expect(pattern: RegExp, what: string, hint: string): void {
    // The line of the opening is of more use than that of whatever follows.
    const { place } = this;
    this.skipGap();
    if (!this.take(pattern)) throw syntaxError(place, `Expected ${what}.`, hint);
  }

  /** A real parser finds the end, so `}}` and `)` may stand in strings, objects and patterns. */
  expression(): Expression {
    return this.#read()[0] as Expression;
  }

  /** Expressions with commas between them. */
  expressions(): Expression[] {
    return this.#read(true);
  }

  #read(splitAtCommas = false): Expression[] {
    this.skipGap();
    const start = this.#position;
    const rest = this.text.slice(start);
    let whole: Tree;
    try {
      whole = parseExpressionAt(rest, 0, JAVASCRIPT);
    } catch (error) {
      throw this.#notJavaScript(error);
    }
    for (const name of namesIn(whole)) {
      if (name.startsWith('$$')) {
        throw syntaxError(this.place, `The name ${name} is reserved.`, 'Do not start a name with $$.');
      }
      this.names.add(name);
    }
    const trees = splitAtCommas && whole.type === 'SequenceExpression' ? whole.expressions : [whole];
    return trees.map((tree) => {
      this.moveTo(start + tree.start);
      const line = this.#line;
      this.moveTo(start + tree.end);
      return { code: rest.slice(tree.start, tree.end), line, tree };
    });
  }

  #notJavaScript(error: unknown): ViewError {
    const { message, pos = 0 } = error as { message: string; pos?: number };
    // At the end of the file nothing is to be seen, so the expression's own line is given.
    if (this.#position + pos < this.text.length) this.moveTo(this.#position + pos);
    const reason = message.replace(/ \(\d+:\d+\)$/, '');
    return syntaxError(this.place, `${reason}.`, 'Write a JavaScript expression there, and close it.');
  }
}

/** The names that a name or a destructuring pattern declares. Undefined if it is neither. */
export function declaredBy(pattern: string): string[] | undefined {
  try {
    return namesIn(parse(`const ${pattern} = 0`, JAVASCRIPT));
  } catch {
    return undefined;
  }
}

function namesIn(root: object): string[] {
  const names: string[] = [];
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const node = pending.pop() as Record<string, unknown> | null;
    if (typeof node !== 'object' || node === null) continue;
    if (node.type === 'Identifier' && !UNDECLARABLE.has(node.name as string)) names.push(node.name as string);
    for (const [key, child] of Object.entries(node)) {
      if (node.computed || (key !== 'property' && key !== 'key')) pending.push(child);
    }
  }
  return names;
}
