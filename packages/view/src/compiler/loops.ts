import { syntaxError } from '../view-error.js';
import {
  closeParenthesis,
  ending,
  OPENING,
  readValues,
  type Directive,
  type Directives,
} from './directive.js';
import { declaredBy } from './source.js';

const each: Directive = {
  parentheses: 'required',
  compile(use) {
    const { name, place, program } = use;
    const { source } = program;
    source.take(OPENING);
    const list = source.expression();
    const items = program.value({ code: `$$.items(${program.givenValue(list)})`, line: list.line });
    source.expect(/as\b/y, `"as" in @${name}`, `Write @${name}(users as user), or (users as key => user).`);
    const key = source.take(/\s*([\p{ID_Start}_][\p{ID_Continue}$]*)\s*=>/uy)?.[1];
    const item = source.expression();
    closeParenthesis(use);
    const pattern = key === undefined ? item.code : `[${item.code}, ${key}]`;
    const locals = declaredBy(pattern);
    if (!locals) {
      const hint = 'Give a name or a pattern such as { id, name }, and use each name once.';
      throw syntaxError(place, `@${name} cannot declare what follows "as".`, hint);
    }

    // Naming `loop` here lets a view that is included in a loop see that as its own loop's parent.
    source.names.add('loop');
    const walk = program.uniqueName();
    const start = [
      `{ const ${walk} = $$.walk(${items}, loop);`,
      `while ($$line = ${place.line}, ${walk}.next()) { const loop = ${walk}.loop; {`,
      `const ${pattern} = ${key === undefined ? `${walk}.item` : `[${walk}.item, ${walk}.key]`};`,
    ];
    const otherwise = `} } if (${walk}.loop.count === 0) {`;
    program.open(
      { name, place, kind: 'loop', end: '} } }', otherwise, locals: ['loop', ...locals] },
      start.join(' '),
    );
  },
};

/** Sends control to the end of the innermost loop, or to its next turn. */
const jump: Directive = {
  parentheses: 'optional',
  compile(use) {
    const { name, place, program } = use;
    const [condition = 'true'] = readValues(use, 0, 1);
    const target = program.blocks.findLast(
      ({ kind, isInLastBranch }) => kind === 'capture' || (kind === 'loop' && !isInLastBranch),
    );
    if (target?.kind !== 'loop') {
      const hint = 'It cannot leave a section, a push or an included view.';
      throw syntaxError(place, `@${name} is outside any loop.`, hint);
    }
    program.add(`if (${condition}) ${name};`);
  },
};

export const loops: Directives = {
  foreach: each,
  endforeach: ending('foreach'),
  forelse: each,
  empty: {
    parentheses: 'none',
    continues: true,
    compile({ name, place, program }) {
      const block = program.innermost(name, place, (open) => open.name === 'forelse' && !open.isInLastBranch);
      program.add(block.otherwise ?? '');
      Object.assign(block, { end: '} }', locals: [], isInLastBranch: true });
    },
  },
  endforelse: ending('forelse'),
  break: jump,
  continue: jump,
};
