import { expect, test } from '@jest/globals';
import { formatPretty } from '../src/formats.js';

const time = new Date(2024, 0, 2, 3, 4, 5).toISOString();

test('a readable line has the local time, the level, the message and the context', () => {
  const entry = { time, level: 'info', message: 'Imported', file: 'a.csv', by: 'Ann Lee', rows: [1] };
  expect(formatPretty(entry, false)).toBe('03:04:05 INFO    Imported file=a.csv by="Ann Lee" rows=[1]');
});

test('an error follows its line, with its code and its cause', () => {
  const cause = { name: 'Error', message: 'refused', stack: 'Error: refused\n    at connect' };
  const error = { name: 'Error', message: 'down', stack: 'Error: down\n    at send', code: 'E_DOWN', cause };
  expect(formatPretty({ time, level: 'error', message: 'Failed', error }, false).split('\n')).toEqual([
    '03:04:05 ERROR   Failed',
    '  | error: Error: down',
    '  |     at send',
    '  | code: E_DOWN',
    '  | cause: Error: refused',
    '  |     at connect',
  ]);
});

test("a user's text can neither start a line nor drive the terminal, wherever it is", () => {
  const text = 'a\n03:04:05 ERROR   forged\r\u001b[2J\u009b\u2028\u202e';
  const error = { name: text, message: text, stack: text, [text]: text };
  const entry = { time, level: 'info', message: text, value: text, [text]: { [text]: text }, error };
  const [first, ...rest] = formatPretty(entry, false).split('\n');
  expect(first).toContain('INFO    a\\n03:04:05 ERROR   forged\\u000d\\u001b[2J\\u009b\\u2028\\u202e value=');
  expect(rest.filter((line) => !line.startsWith('  | '))).toEqual([]);
  expect([first, ...rest].join('')).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
});
