import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { TenonError, type Application, type CommandIO } from '@tenonjs/contracts';
import { plans, type Flags, type Kind } from './plans.js';
import type { PlannedFile } from './project.js';

/** Checks every file before it writes the first, and replaces none. */
export function generate(kind: Kind, name: string, flags: Flags, app: Application, io: CommandIO): void {
  const isTypeScript = ['tsconfig.json', 'bootstrap/app.ts'].some((file) => existsSync(app.path(file)));
  const files = plans[kind](name, flags, app).map((planned) => {
    refuseExisting(app, planned.path);
    return { file: `${planned.path}.${isTypeScript ? 'ts' : 'js'}`, source: render(planned, isTypeScript) };
  });

  for (const { file, source } of files) {
    try {
      mkdirSync(dirname(app.path(file)), { recursive: true });
      writeFileSync(app.path(file), source, { flag: 'wx' });
    } catch (cause) {
      throw new TenonError('E_FILE_UNWRITABLE', `Cannot write ${file}: ${(cause as Error).message}`, {
        hint: 'Check that its folder is one, and that you may write to it.',
        cause,
      });
    }
    io.success(`Created ${file}.`);
  }
  if (kind === 'provider') io.info('Add it to "providers" in bootstrap/app.');
  if (app.codePath() !== app.path())
    io.warn('This application runs from its build. Build it again to use the new code.');
}

function refuseExisting(app: Application, path: string): void {
  const file = ['ts', 'js', 'mts', 'mjs']
    .map((extension) => `${path}.${extension}`)
    .find((one) => existsSync(app.path(one)));
  if (!file) return;
  throw new TenonError('E_FILE_EXISTS', `${file} exists already.`, {
    hint: 'Choose another name, or delete the file first.',
  });
}

/** In a stub, `{{name}}` is a value, and what stands between « and » is only for TypeScript. */
function render({ stub, values }: PlannedFile, isTypeScript: boolean): string {
  const template = readFileSync(new URL(`../../templates/make/${stub}.stub`, import.meta.url), 'utf8');
  const fill = (text: string): string =>
    text.replace(/\{\{(\w+)\}\}/g, (_, key: string) => values[key] ?? '');
  const imported = fill(template).match(/(?<=^«?import .*)\b[A-Z]\w*(?=.* from )/gm) ?? [];
  if (values.class && [...imported, 'Promise'].includes(values.class)) {
    throw new TenonError(
      'E_NAME_INVALID',
      `The class cannot be named ${values.class}: its file uses that name.`,
      {
        hint: 'Choose a name that says what it is for.',
      },
    );
  }
  return fill(template.replace(/«([^»]*)»/g, isTypeScript ? '$1' : ''));
}
