import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { modulesOf, type ExampleModule } from './example-modules.js';
import type { Page } from './markdown.js';
import { tenonNames } from './names.js';

/** Holds the examples' dependencies, compiler settings and context. */
export const EXAMPLES_FOLDER = 'tooling/doc-examples';

/** Type-checks the pages' examples against the built packages, in one run of the compiler. */
export function checkExamples(workspace: string, pages: readonly Page[]): string[] {
  const folder = join(workspace, EXAMPLES_FOLDER);
  const tenon = tenonNames(folder);
  const prepared = pages.map((page) => modulesOf(page, folder, tenon));
  const modules = prepared.flatMap((page) => page.modules);

  const project = mkdtempSync(join(folder, '.examples-'));
  try {
    for (const { file, source } of modules) writeFileSync(join(project, file), source);
    const files = modules.map(({ file }) => file);
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ extends: '../tsconfig.json', files }));
    return [
      ...prepared.flatMap((page) => page.problems),
      ...compile(workspace, project).map((diagnostic) => atItsPage(diagnostic, modules)),
    ];
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}

function compile(workspace: string, project: string): string[] {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [join(typescript, 'bin/tsc'), '--project', project, '--pretty', 'false'],
    { cwd: workspace, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (status === 0) return [];
  if (!stdout.trim()) return [`The compiler ended with ${status ?? signal}. ${stderr}`];
  return stdout.trim().split(/\r?\n(?! )/);
}

function atItsPage(diagnostic: string, modules: readonly ExampleModule[]): string {
  const [, file = '', line, message] = /^(.+?)\((\d+),\d+\): error (.*)$/s.exec(diagnostic) ?? [];
  if (!message) return diagnostic;
  const module = modules.find((each) => each.file === basename(file));
  if (!module) return `${file}:${line}: ${message}`;
  const { code, line: first } = module.example;
  return `${module.page}:${first + Math.min(Number(line), code.split('\n').length) - 1}: ${message}`;
}
