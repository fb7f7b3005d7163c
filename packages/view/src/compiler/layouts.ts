import { syntaxError } from '../view-error.js';
import { ending, readArguments, readValues, type Directive, type Directives, type Use } from './directive.js';
import type { Expression } from './source.js';

/** Sets the output so far aside, until the block's `finish` has taken what the block wrote. */
function capture(use: Use, key: string, finish: string): void {
  const { name, place, program } = use;
  const start = `{ const $$key = ${key}, $$before = $$out, $$parts = []; $$out = '';`;
  const end = `$$line = ${place.line}; ${finish}; $$out = $$before; }`;
  program.open({ name, place, kind: 'capture', end, locals: [] }, start);
}

const DEFINE = '$$.sections.define($$key, [...$$parts, $$out])';

function pushing(method: string): Directive {
  return {
    parentheses: 'required',
    compile: (use) => capture(use, readValues(use, 1).join(), `$$.stacks.${method}($$key, $$out)`),
  };
}

function including(method: string, hasCondition = false): Directive {
  const skipped = hasCondition ? 1 : 0;
  return {
    parentheses: 'required',
    prints: true,
    compile(use) {
      const values = readValues(use, 1 + skipped, 2 + skipped);
      const [name, data] = values.slice(skipped);
      const call = `await $$.${method}(${name}, ${use.program.variables(data)})`;
      // A view that extends a layout may include one that only defines sections or pushes.
      use.program.add(`if (${hasCondition ? values[0] : 'true'}) $$out += ${call};`);
    },
  };
}

export const layouts: Directives = {
  extends: {
    parentheses: 'required',
    compile(use) {
      const { place, program } = use;
      if (program.layout !== undefined || program.blocks.length > 0) {
        const hint = "To choose a layout, use an expression: @extends(isAdmin ? 'admin' : 'app').";
        throw syntaxError(place, 'A view has one @extends, outside every block.', hint);
      }
      const [name, data] = readValues(use, 1, 2);
      program.layout = `await $$.extend(${name}, ${program.variables(data)})`;
    },
  },
  section: {
    parentheses: 'required',
    compile(use) {
      const { program } = use;
      const [name, content] = readArguments(use, 1, 2);
      const key = program.value(name as Expression);
      if (!content) capture(use, key, DEFINE);
      else program.add(`$$.sections.define(${key}, [$$e.html(${program.givenValue(content)})]);`);
    },
  },
  endsection: ending('section'),
  stop: ending('section'),
  show: {
    parentheses: 'none',
    continues: true,
    compile({ name, place, program }) {
      program.innermost(name, place, (block) => block.name === 'section');
      program.blocks.pop();
      program.add(`${DEFINE}; $$out = $$before;`);
      program.print('$$.sections.content($$key)', place);
      program.add('}');
    },
  },
  parent: {
    parentheses: 'none',
    compile({ place, program }) {
      if (program.blocks.findLast(({ kind }) => kind === 'capture')?.name !== 'section') {
        throw syntaxError(place, '@parent is outside any section.', 'Write @@parent to print it as text.');
      }
      program.add("$$parts.push($$out); $$out = '';");
    },
  },
  yield: {
    parentheses: 'required',
    prints: true,
    compile(use) {
      const [name, fallback = "''"] = readValues(use, 1, 2);
      use.program.print(`$$.sections.content(${name}, $$e.html(${fallback}))`, use.place);
    },
  },
  include: including('include'),
  includeIf: including('includeIfExists'),
  includeWhen: including('include', true),
  push: pushing('push'),
  endpush: ending('push'),
  prepend: pushing('prepend'),
  endprepend: ending('prepend'),
  stack: {
    parentheses: 'required',
    prints: true,
    compile: (use) => use.program.print(`$$.stacks.placeholder(${readValues(use, 1).join()})`, use.place),
  },
};
