import { syntaxError } from '../view-error.js';
import { ending, readValues, type Directive, type Directives, type Use } from './directive.js';
import type { Block } from './program.js';

type Test = (...values: string[]) => string;

/** The number of arguments, the code that decides, and the variable that gets its `$$v` if it has an argument. */
const TESTS: Readonly<Record<string, readonly [least: number, most: number, Test, variable?: string]>> = {
  if: [1, 1, (value) => value],
  unless: [1, 1, (value) => `!${value}`],
  isset: [1, 1, (value) => `${value} != null`],
  hasSection: [1, 1, (name) => `$$.sections.has(${name})`],
  auth: [0, 1, (guard = '') => `$$v = await $$.visitor.login(${guard})`, 'auth'],
  guest: [0, 1, (guard = '') => `!(await $$.visitor.login(${guard}))`],
  can: [1, Infinity, (...values) => `await $$.visitor.can(${values.join()})`],
  cannot: [1, Infinity, (...values) => `!(await $$.visitor.can(${values.join()}))`],
};

function openCondition({ name, place, program }: Use, start: string, locals: string[] = []): void {
  program.open({ name, place, kind: 'condition', end: '}', locals }, start);
}

function nextBranch({ name, place, program }: Use): Block {
  const block = program.innermost(name, place, ({ kind }) => kind === 'condition');
  if (block.isInLastBranch)
    throw syntaxError(place, `@${name} follows @else.`, 'Make @else the last branch.');
  block.locals = [];
  return block;
}

function directivesOf(
  name: string,
  [least, most, test, variable]: (typeof TESTS)[string],
): [string, Directive][] {
  const parentheses = least > 0 ? 'required' : 'optional';
  const read = (use: Use): [start: string, locals: string[]] => {
    const values = readValues(use, least, most);
    const start = `if ($$line = ${use.place.line}, ${test(...values)}) {`;
    return variable && values.length > 0 ? [`${start} const ${variable} = $$v;`, [variable]] : [start, []];
  };
  const otherwise = (use: Use): void => {
    const block = nextBranch(use);
    const [start, locals] = read(use);
    block.locals = locals;
    use.program.add(`} else ${start}`);
  };
  return [
    [name, { parentheses, compile: (use) => openCondition(use, ...read(use)) }],
    [`else${name}`, { parentheses, continues: true, compile: otherwise }],
    [`end${name}`, ending(name)],
  ];
}

/** A condition that gives its block what it found, as a variable. */
function finding(variable: string, method: string): Directive {
  return {
    parentheses: 'required',
    compile(use) {
      const found = `($$v = $$.visitor.${method}(${readValues(use, 1).join()})) != null`;
      openCondition(use, `if (${found}) { const ${variable} = $$v;`, [variable]);
    },
  };
}

export const conditions: Directives = {
  ...Object.fromEntries(Object.entries(TESTS).flatMap(([name, test]) => directivesOf(name, test))),
  endif: ending('if', 'hasSection'),
  else: {
    parentheses: 'none',
    continues: true,
    compile(use) {
      if (use.program.source.peek(/[ \t]+if[ \t]*\(/y)) {
        throw syntaxError(use.place, '"@else if" would print the word "if".', 'Write @elseif.');
      }
      nextBranch(use).isInLastBranch = true;
      use.program.add('} else {');
    },
  },
  error: finding('message', 'firstError'),
  enderror: ending('error'),
  session: finding('value', 'session'),
  endsession: ending('session'),
  once: {
    parentheses: 'none',
    compile(use) {
      const id = JSON.stringify(use.place.file + use.program.uniqueName());
      openCondition(use, `if ($$.isFirstTime(${id})) {`);
    },
  },
  endonce: ending('once'),
};
