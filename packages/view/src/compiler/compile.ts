import { compileFunction } from 'node:vm';
import { escapes } from '../runtime/escape.js';
import type { Template } from '../runtime/rendering.js';
import { locate, syntaxError } from '../view-error.js';
import { conditions } from './conditions.js';
import { OPENING, type Directive } from './directive.js';
import { layouts } from './layouts.js';
import { loops } from './loops.js';
import { output } from './output.js';
import { Program } from './program.js';
import { Source } from './source.js';

const DIRECTIVES = new Map(Object.entries({ ...conditions, ...loops, ...layouts, ...output }));

const MARKUP = /@?\{\{|@?\{!!|@@?[A-Za-z]\w*/g;
/** What follows the `@word` of an address, or of a script library's attribute. */
const PART_OF_TEXT = /[\w-]*\.[A-Za-z]|=/y;
const REST_OF_LINE = /[ \t]*\n/y;

/** Turns a template's text into a function. */
export function compile(text: string, file: string): Template {
  const program = new Program(new Source(text, file));
  readAll(program);
  const open = program.blocks.at(-1);
  if (open) throw syntaxError(open.place, `@${open.name} is never closed.`, `Add @end${open.name}.`);
  if (program.layout !== undefined && program.looseOutput) {
    const message = 'This is in no section, so the layout would never show it.';
    throw syntaxError(program.looseOutput, message, 'Move it into a @section.');
  }
  const locateHere = (error: unknown, line: number): unknown => locate(error, { file, line });
  try {
    const run = compileFunction(program.toString(), ['$$e', '$$locate'])(
      escapes,
      locateHere,
    ) as Template['run'];
    return { file, hasLayout: program.layout !== undefined, run };
  } catch (error) {
    // Each expression has been parsed, so this is one that only a module may hold, or an exhausted stack.
    throw syntaxError(
      { file, line: 1 },
      `${(error as Error).message}.`,
      'Move that code out of the template.',
    );
  }
}

function readAll(program: Program): void {
  const { source } = program;
  const { text } = source;
  for (let from = 0; ; from = Math.max(from, source.position)) {
    MARKUP.lastIndex = from;
    const found = MARKUP.exec(text);
    if (!found) break;
    const [markup] = found;
    from = found.index + markup.length;
    const isEscaped = /^@[@{]/.test(markup);
    if (!isEscaped && markup[0] === '@' && !isDirective(text, found.index, markup.slice(1))) continue;

    const before = text.slice(source.position, found.index);
    if (isEscaped) {
      program.text(before + markup.slice(1));
      source.moveTo(from);
    } else if (markup === '@verbatim') readBetween(program, before, from, '@endverbatim');
    else if (markup === '{{' && text.startsWith('--', from)) readBetween(program, before, from + 2, '--}}');
    else if (markup[0] === '{') readEcho(program, before, from, markup);
    else readDirective(program, before, from, markup.slice(1));
  }
  program.text(text.slice(source.position));
}

function isDirective(text: string, at: number, name: string): boolean {
  const follows = (pattern: RegExp): boolean => {
    pattern.lastIndex = at + 1 + name.length;
    return pattern.test(text);
  };
  const touchesWord = /[\p{L}\p{N}_]/u.test(text[at - 1] ?? '');
  const directive = DIRECTIVES.get(name);
  if (directive && name.startsWith('end')) return true;
  if (follows(PART_OF_TEXT)) return false;
  if (!directive) {
    // Printed as text, a mistyped or missing directive would be easy to overlook.
    const looksLikeOne = /^(?:for|while|switch|each|php)$/.test(name) ? follows(OPENING) : follows(/\(['"]/y);
    return !touchesWord && (name === 'verbatim' || (looksLikeOne && /^[a-z]/.test(name)));
  }
  if (directive.continues) return true;
  // A slash makes it the name of a package.
  if (!touchesWord) return !follows(/\/\w/y);
  return directive.parentheses === 'required' ? follows(OPENING) : name === 'break' || name === 'continue';
}

/** A comment, or text that is printed as it stands. */
function readBetween(program: Program, before: string, start: number, closer: string): void {
  const { source } = program;
  const end = source.text.indexOf(closer, start);
  program.text(before);
  source.moveTo(start);
  if (end === -1) throw syntaxError(source.place, `This is never closed with ${closer}.`, `Add ${closer}.`);
  if (closer === '@endverbatim') program.text(source.text.slice(start, end));
  source.moveTo(end + closer.length);
}

function readEcho(program: Program, before: string, start: number, opener: string): void {
  const { source } = program;
  program.text(before);
  source.moveTo(start);
  const { place } = source;
  const value = program.givenValue(source.expression());
  const hint = `Close it, or write @${opener} to print the braces.`;
  if (opener === '{{') {
    source.expect(/\}\}/y, '"}}"', hint);
    program.printEscaped(value, program.html.forValue(), place);
  } else {
    source.expect(/!!\}/y, '"!!}"', hint);
    program.print(`$$e.text(${value})`, place);
  }
}

function readDirective(program: Program, before: string, end: number, name: string): void {
  const { source } = program;
  const directive: Directive | undefined = DIRECTIVES.get(name);
  const start = end - name.length - 1;
  let lineStart = start;
  while (lineStart > source.position && /[ \t]/.test(source.text[lineStart - 1] as string)) lineStart--;
  const startsLine = lineStart === 0 || source.text[lineStart - 1] === '\n';
  const mayDropLine = startsLine && !directive?.prints;
  const indentation = mayDropLine ? source.text.slice(lineStart, start) : '';

  program.text(before.slice(0, before.length - indentation.length));
  source.moveTo(end);
  if (!directive) {
    const hint = `Check its spelling, or write @@${name} to print it. Every loop is a @foreach.`;
    throw syntaxError(source.place, `There is no directive @${name}.`, hint);
  }
  directive.compile({ name, place: source.place, program });
  // A directive that has a line to itself leaves no blank one, which matters in plain text.
  if (mayDropLine && !source.take(REST_OF_LINE)) program.text(indentation);
}
