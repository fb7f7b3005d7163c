import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { afterAll, expect, test } from '@jest/globals';
import {
  describeConstraints,
  Ensure,
  isNotEmpty,
  isString,
  validateObject,
  validateObjectAsync,
} from '../src/index.js';

class Address {
  static constraints = { 'street*': isString };
  street;
}

// The decorators are compiled by TypeScript itself, as an application's are.
const folder = temporaryFolders(afterAll)();
const typescript = createRequire(new URL('../../../tooling/', import.meta.url)).resolve(
  'typescript/package.json',
);
const fixture = fileURLToPath(new URL('fixtures/people.ts', import.meta.url));
const flags = [
  '--ignoreConfig',
  '--noCheck',
  '--target',
  'es2023',
  '--module',
  'commonjs',
  '--outDir',
  folder,
];
execFileSync(process.execPath, [join(dirname(typescript), 'bin/tsc'), ...flags, fixture]);
const compiled = {};
compileFunction(readFileSync(join(folder, 'people.js'), 'utf8'), ['exports', 'Symbol'])(compiled, Symbol);
const { Person, Member } = compiled.declarePeople({ Ensure, isNotEmpty });

test('violations cascade into nested objects, and survive a cycle', () => {
  const [person, address] = [new Person(), new Address()];
  expect(validateObject(person)).toEqual([]);
  Object.assign(person, { age: 6, name: '', addresses: [address], friend: person });
  const violations = validateObject(person);
  expect(violations.map(({ path, rule }) => `${path} ${rule}`)).toEqual([
    'age min',
    'name matcher',
    'addresses.0.street required',
  ]);
  expect(violations[2]).toMatchObject({ root: person, owner: address, property: 'street' });
});

test('a subclass adds to what it inherits, and leaves its parent alone', async () => {
  expect(describeConstraints(Member).properties).toEqual([
    { name: 'age', constraints: ['required', 'integer', 'min:10'] },
    { name: 'name', constraints: [isNotEmpty] },
    { name: 'code', constraints: ['max:3'] },
  ]);
  expect(describeConstraints(Person).properties).toHaveLength(2);
  expect(await validateObjectAsync(Object.assign(new Member(), { name: 'Grace' }))).toMatchObject([
    { path: 'code' },
  ]);
});
