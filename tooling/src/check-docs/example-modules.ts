import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parseSync } from 'oxc-parser';
import type { Example, Page } from './markdown.js';
import { declaredNames, exportedNames, type Names } from './names.js';

export interface ExampleModule {
  /** Its name, in a folder beside `context`. */
  readonly file: string;
  readonly source: string;
  readonly page: string;
  readonly example: Example;
}

/**
 * Makes a module of each example. A name that it does not declare comes from the first of these that has it:
 * the page's context, the nearest example above, the common context and Tenon. The imports go below the
 * code, so that its lines keep their numbers.
 */
export function modulesOf(
  page: Page,
  folder: string,
  tenon: Names,
): { modules: ExampleModule[]; problems: string[] } {
  const stem = posix.basename(page.path, '.md').toLowerCase();
  const own = contextNames(folder, stem);
  const known = new Map([...tenon, ...contextNames(folder, 'common')]);
  const modules: ExampleModule[] = [];
  const problems: string[] = [];

  for (const example of page.examples) {
    const code = withConfigType(withNeighbours(example, page, stem));
    const { program, module, errors } = parseSync('example.ts', code, { sourceType: 'module' });
    const [error] = errors;
    if (error) {
      // The compiler checks no types at all while any file has a syntax error.
      const linesAbove = code.slice(0, error.labels[0]?.start ?? 0).split('\n').length - 1;
      problems.push(`${page.path}:${example.line + linesAbove}: ${error.message}`);
      continue;
    }

    const declared = declaredNames(program);
    const exported = module.staticExports.flatMap(({ entries }) => entries.map((it) => it.exportName.name));
    const imports = [...new Set(code.match(/[\w$]+/g))].flatMap((name) => {
      const from = declared.has(name) ? undefined : (own.get(name) ?? known.get(name));
      return from ? `import { ${name} } from '${from}';` : [];
    });
    const exports = `export { ${[...declared].filter((name) => !exported.includes(name)).join(', ')} };`;
    const name = moduleName(page, example);
    modules.push({
      file: `${name}.ts`,
      source: [code, ...imports, exports].join('\n'),
      page: page.path,
      example,
    });
    for (const each of declared) known.set(each, `./${name}.js`);
  }
  return { modules, problems };
}

function moduleName(page: Page, example: Example): string {
  return `${page.path.replaceAll('/', '-')}-${example.line}`;
}

/** A relative import leads to the example that is headed with that path, or else to the page's context. */
function withNeighbours(example: Example, page: Page, stem: string): string {
  return example.code.replace(/(?<=from '|import\(')\.\.?\/[^']*/g, (specifier) => {
    const path = posix.join(posix.dirname(pathOf(example) ?? '.'), specifier.replace(/\.js$/, '.ts'));
    const neighbour = page.examples.findLast((other) => pathOf(other) === path);
    return neighbour ? `./${moduleName(page, neighbour)}.js` : `../context/${stem}.js`;
  });
}

function pathOf({ code }: Example): string | undefined {
  return /^\/\/ (\S+\.ts)\b/.exec(code)?.[1];
}

/** Without a return type, a config file could hold any setting. The common context has `ConfigFile`. */
function withConfigType(code: string): string {
  return code.replace(
    /^(\/\/ config\/([\w-]+)\.ts\b.*?^export default \([^)]*\)) =>/ms,
    "$1: ConfigFile<'$2'> =>",
  );
}

function contextNames(folder: string, stem: string): Names {
  const file = join(folder, 'context', `${stem}.ts`);
  const names = existsSync(file) ? [...exportedNames(file)] : [];
  return new Map(names.map((name) => [name, `../context/${stem}.js`]));
}
