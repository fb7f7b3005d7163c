import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { runNode, temporaryFolders } from '@tenonjs/tooling/sandbox';
import { createApplication } from '../../src/index.js';

const folder = temporaryFolders(afterAll);
const workspace = (path) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));
const template = (name) => readFileSync(workspace(`packages/foundation/templates/app/${name}.stub`), 'utf8');
const filesIn = (root) =>
  readdirSync(root, { recursive: true }).filter((file) => /\.(ts|js|html)$/.test(file));

const EVERYTHING = [
  ['provider', { name: 'BillingServiceProvider' }],
  ['controller', { name: 'Admin/UserController' }],
  ['middleware', { name: 'ensure-admin' }],
  ['request', { name: 'StoreUser' }],
  ['model', { name: 'Shop/Category', migration: true }],
  ['migration', { name: 'make_labels', create: 'labels' }],
  ['migration', { name: 'adjust_labels', table: 'labels' }],
  ['migration', { name: 'add_note_to_categories_table' }],
  ['migration', { name: 'Backfill' }],
  ['seeder', { name: 'UserSeeder' }],
  ['factory', { name: 'CategoryFactory' }],
  ['event', { name: 'Users/UserRegistered' }],
  ['listener', { name: 'Greet', event: 'UserRegistered' }],
  ['listener', { name: 'Mail/SendReceipt', event: 'OrderPlaced', queued: true }],
  ['listener', { name: 'Alert', event: 'JobFailed' }],
  ['listener', { name: 'Audit', queued: true }],
  ['job', { name: 'Export' }],
  ['job', { name: 'Admin/Export' }],
  ['job', { name: 'Tally', sync: true }],
  ['command', { name: 'mail:send' }],
  ['command', { name: 'Serve' }],
  ['notification', { name: 'InvoicePaid' }],
  ['view', { name: 'emails.invoice' }],
  ['test', { name: 'Admin/UserTest' }],
];

/** It runs from an empty `dist` by default, so that jest never loads what was generated. */
async function open(files = { 'tsconfig.json': '{}' }, code = 'dist') {
  const root = folder({ 'package.json': '{"type":"module"}', ...files });
  const app = await createApplication({ root: join(root, code), env: { STORAGE_PATH: folder() } });
  const make = (kind, input) => app.command(`make:${kind}`, input);
  return { root, make, [Symbol.asyncDispose]: () => app.close() };
}

/** Generates one of everything, and installs the workspace's packages. */
async function generateEverything(files) {
  const { root, make, [Symbol.asyncDispose]: close } = await open(files);
  for (const [kind, input] of EVERYTHING) await make(kind, input);
  await close();
  const written = filesIn(root);
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(workspace('packages'), join(root, 'node_modules/@tenonjs'));
  symlinkSync(workspace('node_modules/@types'), join(root, 'node_modules/@types'));
  cpSync(new URL('fixtures/use-everything.js', import.meta.url), join(root, 'use-everything.js'));
  return { root, written };
}

function expectToPass(cwd, tool, ...args) {
  const { status, stdout, stderr } = spawnSync(workspace(`node_modules/.bin/${tool}`), args, {
    cwd,
    encoding: 'utf8',
  });
  expect(status === 0 ? '' : `${tool}: ${stdout}${stderr}`).toBe('');
}

async function expectToRun(code, cwd) {
  const { stdout, stderr, code: exitCode } = await runNode([join(code, 'use-everything.js')], { cwd });
  expect(exitCode === 0 ? '' : stdout + stderr).toBe('');
  expect(stdout).toMatch(/^# pass 2$/m);
}

test('all that the generators write compiles, lints and runs', async () => {
  const names = ['tsconfig.json', 'bootstrap/app.ts'];
  const { root } = await generateEverything(Object.fromEntries(names.map((name) => [name, template(name)])));
  expectToPass(root, 'tsc', '--noEmit', 'false', '--rootDir', '.', '--outDir', 'dist');
  const folders = ['app', 'database', 'tests'].map((name) => join(root, name));
  expectToPass(
    workspace(''),
    'oxlint',
    '--type-aware',
    '--deny-warnings',
    '-c',
    '.oxlintrc.json',
    ...folders,
  );
  writeFileSync(join(root, 'dist/use-everything.js'), readFileSync(join(root, 'use-everything.js')));
  await expectToRun('dist', root);
}, 180_000);

test('a JavaScript application gets JavaScript that runs', async () => {
  const { root, written } = await generateEverything({ 'bootstrap/app.js': template('bootstrap/app.ts') });
  expect(written.filter((file) => file.endsWith('.ts'))).toEqual([]);
  await expectToRun('.', root);
});

test('no generator overwrites, and one that writes two files writes both or neither', async () => {
  await using project = await open();
  const { root, make } = project;
  for (const [kind, input] of EVERYTHING) await make(kind, input);
  writeFileSync(join(root, 'app/jobs/plain.js'), '');
  const files = filesIn(root);
  for (const file of files) writeFileSync(join(root, file), '// mine');

  const more = [
    ['job', { name: 'Plain' }],
    ['model', { name: 'Category', migration: true }],
    ['listener', { name: 'Greet', event: 'Unheard' }],
  ];
  for (const [kind, input] of [...EVERYTHING, ...more]) {
    await expect(make(kind, input)).rejects.toMatchObject({
      code: expect.stringMatching(/^E_(FILE|VIEW)_EXISTS$/),
    });
  }
  expect(filesIn(root)).toEqual(files);
  expect(new Set(files.map((file) => readFileSync(join(root, file), 'utf8')))).toEqual(new Set(['// mine']));
});

test.each([
  ['controller', 'user-controller', 'app/controllers/user-controller.ts', 'class UserController '],
  [
    'controller',
    'AdminArea\\user_controller.ts',
    'app/controllers/admin-area/user-controller.ts',
    'class UserController ',
  ],
  ['controller', 'APIController', 'app/controllers/api-controller.ts', 'class APIController '],
  ['model', 'ShippingAddress', 'app/models/shipping-address.ts', "model('shipping_addresses'"],
  ['command', 'Mail/SendAll', 'app/commands/mail/send-all.ts', "name: 'mail:send-all'"],
])('make:%s %s', async (kind, name, file, text) => {
  await using project = await open(undefined, '.');
  expect((await project.make(kind, { name })).output).toBe(`Created ${file}.\n`);
  expect(readFileSync(join(project.root, file), 'utf8')).toContain(text);
});

test('a name or an option that cannot work is refused, and nothing is written', async () => {
  await using project = await open();
  const names = [
    '../x',
    '/x',
    'a//b',
    'a/',
    '9lives',
    "it's",
    'a\nb',
    '__proto__',
    'x'.repeat(151),
    'Job',
    'Promise',
  ];
  for (const [code, kind, input] of [
    ...names.map((name) => ['E_NAME_INVALID', 'job', { name }]),
    ['E_NAME_INVALID', 'command', { name: 'mail:' }],
    ['E_NAME_INVALID', 'listener', { name: 'Paid', event: 'Paid' }],
    ['E_NAME_INVALID', 'listener', { name: 'Greet', event: '../x' }],
    ['E_NAME_INVALID', 'migration', { name: 'old/things' }],
    ['E_NAME_INVALID', 'migration', { name: 'things', create: "a'b" }],
    ['E_OPTION_INVALID', 'migration', { name: 'things', create: 'a', table: 'a' }],
    ['E_MODEL_FILE_MISSING', 'factory', { name: 'Ghost' }],
  ]) {
    await expect(project.make(kind, input)).rejects.toMatchObject({ code });
  }
  expect(filesIn(project.root)).toEqual([]);
});

test('migrations sort in the order in which they were made, after one from the future too', async () => {
  await using project = await open({ 'database/migrations/2999_12_31_235959_later.js': '' });
  for (const name of ['b', 'a']) await project.make('migration', { name });
  expect(readdirSync(join(project.root, 'database/migrations')).sort()).toEqual([
    '2999_12_31_235959_later.js',
    '3000_01_01_000000_b.js',
    '3000_01_01_000001_a.js',
  ]);
});

test('an application that runs from its build gets source, and is told to build', async () => {
  await using project = await open();
  expect((await project.make('job', { name: 'Export' })).output).toContain('Build it again');
  expect(filesIn(project.root)).toEqual(['app/jobs/export.ts']);
});
