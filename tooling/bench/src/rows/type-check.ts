import { spawnSync } from 'node:child_process';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireAgreement } from '../agreement.js';
import { inTurn } from '../interleave.js';
import { benchPath, type Row } from '../trial.js';
import { growthOf, sizeLabel } from './growth.js';

const ROUTES_PER_MODEL = 5;

/** The models form a ring of relations, so that each one's type leads to all the others. */
const modelFile = (own: number, before: number, after: number): string => `
import { column, model } from '@tenonjs/orm';
import { Model${before} } from './model${before}.js';
import { Model${after} } from './model${after}.js';

export class Model${own} extends model('table${own}', {
  id: column.id(), parent_id: column.integer(), name${own}: column.string(), total: column.decimal(10, 2),
  note: column.text().nullable(), ...column.timestamps(),
}) {
  get parent() { return this.belongsTo(Model${before}); }
  get children() { return this.hasMany(Model${after}); }
}`;

const routeFile = (own: number): string => `
import type { RouteContext, Router } from '@tenonjs/http';
import { createValidator } from '@tenonjs/validation';
import { Model${own} as Model } from './model${own}.js';

const store = {
  body: createValidator({ name${own}: 'required|string|max:80', parent_id: 'required|integer', total: 'required|numeric' }),
};

class Controller {
  store(ctx: RouteContext<typeof store>) { return Model.create(ctx.valid.body); }
}

export default (router: Router): void => {
  router.get('/r${own}', () => Model.with('parent', 'children.parent').where('name${own}', 'x').orderBy('id').get());
  router.post('/r${own}', store, [Controller, 'store']);
  router.get('/r${own}/:id', (ctx) => Model.findOrFail(ctx.params.id));
  router.put('/r${own}/:row', { ...store, bind: { row: Model } }, (ctx) => ctx.models.row.update(ctx.valid.body));
  router.delete('/r${own}/:row', { bind: { row: Model } }, (ctx) => ctx.models.row.delete());
};`;

function writeProject(folder: string, models: number): void {
  const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);
  const compilerOptions = {
    noEmit: true,
    declaration: false,
    typeRoots: [benchPath('../../node_modules/@types')],
  };
  symlinkSync(benchPath('node_modules'), join(folder, 'node_modules'), 'junction');
  write('package.json', '{ "type": "module" }');
  write('tsconfig.json', JSON.stringify({ extends: benchPath('../presets/tsconfig.json'), compilerOptions }));
  for (let own = 0; own < models; own++) {
    write(`model${own}.ts`, modelFile(own, (own + models - 1) % models, (own + 1) % models));
    write(`routes${own}.ts`, routeFile(own));
  }
}

function check(folder: string): { status: number | null; output: string } {
  const tsc = benchPath('../../node_modules/typescript/bin/tsc');
  const args = [tsc, '--singleThreaded', '--extendedDiagnostics', '--pretty', 'false'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

/** The compiler must find one planted mistake and nothing else, or the types could all be `any`. */
function errorsWithMistake(folder: string): string[] {
  const file = join(folder, 'mistake.ts');
  writeFileSync(file, "import { Model0 } from './model0.js';\nvoid Model0.where('no_such_column', 1);");
  const errors = check(folder)
    .output.split('\n')
    .filter((line) => line.includes('error TS'));
  rmSync(file);
  return errors.map((line) => (line.startsWith('mistake.ts(2,') ? 'the mistake' : line));
}

export const typeCheckRow: Row = {
  name: 'growth-types',
  async run(trial) {
    const projects = [50, 500].map((routes) => ({
      routes,
      label: sizeLabel(routes),
      folder: trial.newFolder(),
    }));
    for (const { routes, folder } of projects) writeProject(folder, routes / ROUTES_PER_MODEL);
    requireAgreement(
      ['the mistake'],
      Object.fromEntries(projects.map(({ label, folder }) => [label, errorsWithMistake(folder)])),
    );

    const costs: Record<string, number[]> = {};
    for (let round = 0; round < (trial.quick ? 2 : 3); round++) {
      for (const { routes, label, folder } of inTurn(projects, round)) {
        const { status, output } = check(folder);
        // Reading the libraries' declarations is a fixed cost, which would hide the growth.
        const seconds = /^Check time:\s+([\d.]+)s/m.exec(output)?.[1];
        if (status !== 0 || !seconds) throw new Error(`The type check failed.\n${output}`);
        (costs[label] ??= []).push((Number(seconds) * 1e6) / routes);
      }
    }
    return [{ ...growthOf('type-checking routes, with a model for every 5', 50), unit: 'µs wall', costs }];
  },
};
