import { entriesOf, type Package } from '../pack/workspace.js';
import { describeCommands } from './commands.js';
import { Declarations } from './declarations.js';

export const UPDATE_COMMAND = 'npm run api -- --write';

/** The text of a package's `api.txt`. */
export async function reportOf(one: Package): Promise<string> {
  const entries = entriesOf(one).map(({ specifier, file, types }) => ({
    specifier,
    types: types ?? file.replace(/\.js$/, '.d.ts'),
  }));
  const declarations = new Declarations(entries.map(({ types }) => types));
  const sections = [
    ...entries.map(({ specifier, types }) => [
      `Exports of ${specifier}`,
      declarations.exportsOf(types).join('\n'),
    ]),
    ['Commands', (await describeCommands(one.folder)).join('\n')],
    ['Declarations, exported or reached from an export', declarations.statements().join('\n\n')],
  ];
  const body = sections.map(([title, text]) =>
    text || title !== 'Commands' ? `\n== ${title}\n\n${text}\n` : '',
  );
  return `The public API of ${one.manifest.name}. Update it with: ${UPDATE_COMMAND}\n${body.join('')}`;
}
