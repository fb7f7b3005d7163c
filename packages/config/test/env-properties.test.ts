import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Expansion } from '../src/env/expand.js';
import { parseEnv } from '../src/env/parse.js';

const ignore = () => {};
const expand = (text) => new Expansion(parseEnv(text, '.env', ignore), new Map(), ignore).all();
const name = fc.constantFrom('A', 'B', 'C', '__proto__');

test('any file gives text for each variable, or a coded error', () => {
  const piece = fc.oneof(
    name.map((each) => `\${${each}}`),
    name.map((each) => `\${${each}:`),
    name.map((each) => `\n${each}=`),
    fc.constantFrom('${', '}', '{', '$', '\\', ':', '-', '"', "'", '`', '#', ' ', '\n', '\r', '(null)', 'é'),
  );
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), (pieces) => {
      try {
        const values = [...expand(`A=${pieces.join('')}`).values()];
        outcomes.add('values');
        return values.every((value) => value === undefined || typeof value === 'string');
      } catch (error) {
        outcomes.add(error.code);
        return String(error.code).startsWith('E_ENV_');
      }
    }),
    { seed: 11, numRuns: 3000 },
  );
  expect(outcomes).toEqual(new Set(['values', 'E_ENV_SYNTAX', 'E_ENV_CYCLE']));
});

test('nested defaults give what the manual says', () => {
  const known = { SET: 'x', EMPTY: '' };
  const { template } = fc.letrec((tie) => ({
    template: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom('', 'a', '$SET', 'b c').map((text) => ({ text, value: text })),
      fc
        .tuple(tie('template'), tie('template'))
        .map(([a, b]) => ({ text: a.text + b.text, value: a.value + b.value })),
      fc
        .tuple(fc.constantFrom('SET', 'EMPTY', 'UNSET'), fc.constantFrom(':', ':-'), tie('template'))
        .map(([variable, sign, { text, value }]) => ({
          text: `\${${variable}${sign}${text}}`,
          value: sign === ':' ? (known[variable] ?? value) : known[variable] || value,
        })),
    ),
  }));
  fc.assert(
    fc.property(template, ({ text, value }) => {
      expect(expand(`A="${text}"\nSET=x\nEMPTY=`).get('A')).toBe(value);
    }),
    { seed: 11, numRuns: 500 },
  );
});

test('references that multiply each other end, in either order', () => {
  const sizes = fc.record({
    seed: fc.constantFrom('', 'x'),
    depth: fc.integer({ min: 25, max: 200 }),
    width: fc.integer({ min: 2, max: 9 }),
    isReversed: fc.boolean(),
  });
  fc.assert(
    fc.property(sizes, ({ seed, depth, width, isReversed }) => {
      const lines = Array.from({ length: depth }, (_, at) => `V${at + 1}=${`\${V${at}}`.repeat(width)}`);
      const text = [`V0=${seed}`, ...(isReversed ? lines.toReversed() : lines)].join('\n');
      try {
        return expand(text).get(`V${depth}`) === '' && seed === '';
      } catch (error) {
        return error.code === 'E_ENV_EXPANSION_LIMIT';
      }
    }),
    { seed: 11, numRuns: 50 },
  );
});
