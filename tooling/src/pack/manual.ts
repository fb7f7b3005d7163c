import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';

// Code comes first, so that what looks like a link inside it is passed over.
const CODE_OR_LINK = /^```[^]*?^```|`[^`\n]*`|\[((?:`[^`\n]*`|[^[\]`])+)\]\(([^)\s#]+)(#[^)\s]*)?\)/gm;

/**
 * Writes the README, and the pages of the manual that it links, into `stage`. Links among them keep
 * working there. A link to anything else in the repository becomes text that names the file.
 */
export function stageManual(workspace: string, folder: string, stage: string): void {
  const readme = join(folder, 'README.md');
  const staged = new Map([[readme, join(stage, 'README.md')]]);
  replaceLinks(readme, (text, file) => {
    if (dirname(file) === join(workspace, 'docs') && existsSync(file))
      staged.set(file, join(stage, 'docs', basename(file)));
    return text;
  });

  for (const [source, copy] of staged) {
    const page = replaceLinks(source, (text, file, anchor) => {
      const target = staged.get(file);
      return target
        ? `[${text}](${relative(dirname(copy), target)}${anchor})`
        : `${text} (\`${relative(workspace, file)}\` in Tenon's repository)`;
    });
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, page);
  }
}

function replaceLinks(page: string, replace: (text: string, file: string, anchor: string) => string): string {
  return readFileSync(page, 'utf8').replace(
    CODE_OR_LINK,
    (all: string, text: string, target: string | undefined, anchor: string | undefined) =>
      target === undefined || URL.canParse(target)
        ? all
        : replace(text, resolve(dirname(page), target), anchor ?? ''),
  );
}
