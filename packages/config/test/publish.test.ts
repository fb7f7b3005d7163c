import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { publishConfig } from '../src/index.js';
import { failure, folder, thrownBy } from './project.js';

const sources = folder({ mail: 'mail defaults', queue: 'queue defaults' });
const publishes = [
  {
    package: '@acme/mail',
    groups: ['config'],
    source: pathToFileURL(join(sources, 'mail')),
    target: 'mail.ts',
  },
  { package: '@acme/queue', groups: ['config', 'jobs'], source: join(sources, 'queue'), target: 'queue.ts' },
];
const summary = (results) => results.map(({ file, status }) => `${status} ${basename(file)}`);

test.each([
  [{}, ['mail.ts', 'queue.ts']],
  [{ package: '@acme/mail' }, ['mail.ts']],
  [{ package: 'mail' }, ['mail.ts']],
  [{ group: 'jobs' }, ['queue.ts']],
])('%j publishes %j', (filter, names) => {
  const dir = join(folder(), 'config');
  expect(summary(publishConfig({ dir, publishes, ...filter }))).toEqual(
    names.map((name) => `created ${name}`),
  );
  expect(readdirSync(dir)).toEqual(names);
});

test('a file is replaced only when forced, and one in another format never', () => {
  const dir = folder({ 'mail.ts': 'mine', 'queue.yaml': 'mine' });
  expect(summary(publishConfig({ dir, publishes }))).toEqual(['kept mail.ts', 'other-format queue.yaml']);
  expect(readFileSync(join(dir, 'mail.ts'), 'utf8')).toBe('mine');
  expect(summary(publishConfig({ dir, publishes, force: true }))).toEqual([
    'replaced mail.ts',
    'other-format queue.yaml',
  ]);
  expect(readFileSync(join(dir, 'mail.ts'), 'utf8')).toBe('mail defaults');
  expect(readdirSync(dir)).toEqual(['mail.ts', 'queue.yaml']);
});

test('a filter that matches nothing says what there is', () => {
  expect(
    thrownBy(() => publishConfig({ dir: folder(), publishes, package: 'mail', group: 'jobs' })),
  ).toMatchObject({
    code: 'E_PUBLISH_NO_MATCH',
    hint: 'Packages: @acme/mail, @acme/queue. Groups: config, jobs.',
  });
});

test.each([
  [{ target: '../escaped.ts' }, 'E_PUBLISH_TARGET_INVALID'],
  [{ source: join(sources, 'absent') }, 'E_FILE_UNREADABLE'],
])('one bad entry stops all before anything is written (%#)', (fault, code) => {
  const root = folder();
  const options = { dir: join(root, 'config'), publishes: [publishes[0], { ...publishes[1], ...fault }] };
  expect(thrownBy(() => publishConfig(options))).toMatchObject(failure(code));
  expect(readdirSync(root)).toEqual([]);
});
