import { readArguments, readValues, type Directive, type Directives } from './directive.js';
import type { Expression } from './source.js';

function printing(count: 0 | 1, code: (value: string) => string): Directive {
  return {
    parentheses: count === 0 ? 'none' : 'required',
    prints: true,
    compile: (use) => use.program.print(code(count === 0 ? '' : readValues(use, 1).join()), use.place),
  };
}

function hiddenField(name: string, value: string): string {
  return `'<input type="hidden" name="${name}" value="' + $$e.html(${value}) + '">'`;
}

const FLAGS = ['checked', 'selected', 'disabled', 'readonly', 'required'];

export const output: Directives = {
  json: {
    parentheses: 'required',
    prints: true,
    compile(use) {
      const { program, place } = use;
      const value = program.givenValue(readArguments(use, 1)[0] as Expression);
      program.printEscaped(value, program.html.forJson(), place);
    },
  },
  csrf: printing(0, () => hiddenField('_token', '$$.visitor.csrfToken()')),
  method: printing(1, (method) => hiddenField('_method', method)),
  ...Object.fromEntries(FLAGS.map((flag) => [flag, printing(1, (isOn) => `${isOn} ? '${flag}' : ''`)])),
};
