import { syntaxError, type Place } from '../view-error.js';
import type { Program } from './program.js';
import type { Expression } from './source.js';

/** One use of a directive. The source's cursor is just past its name. */
export interface Use {
  readonly name: string;
  readonly place: Place;
  readonly program: Program;
}

export interface Directive {
  readonly parentheses: 'required' | 'optional' | 'none';
  /** It goes on with a block or ends one, so it may touch the text before it: `Welcome@endsection`. */
  readonly continues?: boolean;
  /** It writes in place, so the line that holds it is kept. */
  readonly prints?: boolean;
  compile(use: Use): void;
}

export type Directives = Readonly<Record<string, Directive>>;

export const OPENING = /[ \t]*\(/y;

export function closeParenthesis({ name, program }: Use): void {
  program.source.expect(
    /\)/y,
    `")" to close @${name}`,
    'Close the parenthesis, and put commas between arguments.',
  );
}

/** Reads the arguments, of which there must be from `least` to `most`. */
export function readArguments(use: Use, least: number, most = least): Expression[] {
  const { source } = use.program;
  let list: Expression[] = [];
  if (source.take(OPENING)) {
    if (!source.peek(/\s*\)/y)) list = source.expressions();
    closeParenthesis(use);
  }
  if (list.length >= least && list.length <= most) return list;
  const range = most === least ? `${least}` : most === Infinity ? `${least} or more` : `${least} to ${most}`;
  const message = `@${use.name} takes ${range} argument${range === '1' ? '' : 's'}, not ${list.length}.`;
  throw syntaxError(use.place, message, `Write @@${use.name} to print it as text.`);
}

/** Like `readArguments`, and gives code for their values. */
export function readValues(use: Use, least: number, most = least): string[] {
  return readArguments(use, least, most).map((argument) => use.program.value(argument));
}

/** The directive that ends a block of one of these names. */
export function ending(...names: string[]): Directive {
  return {
    parentheses: 'none',
    continues: true,
    compile({ name, place, program }) {
      program.add(program.innermost(name, place, (block) => names.includes(block.name)).end);
      program.blocks.pop();
    },
  };
}
