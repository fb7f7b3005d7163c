import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Page } from './markdown.js';
import type { SourceCode } from './source-codes.js';

const INDEX = 'docs/errors.md';

/** Its codes can come from any package, so the index sends the reader nowhere else for them. */
const GENERAL_PAGE = 'docs/architecture.md';

const INTRODUCTION = `# Error codes

Every code, with the packages that give it and the page that explains it.

<!-- Written by \`npm run check:docs -- --write\`, from the source and the tables of the other pages. -->
`;

type Codes = ReadonlyMap<string, SourceCode>;

interface Explanation {
  readonly code: string;
  readonly page: Page;
  readonly line: number;
  readonly anchor: string;
}

export function* checkErrorCodes(workspace: string, pages: readonly Page[], codes: Codes): Generator<string> {
  const explanations = explanationsIn(pages);
  for (const [code, { file }] of codes) {
    if (!explanations.some((explanation) => explanation.code === code))
      yield `${file}: ${code} is in the first column of no table in docs/.`;
  }
  for (const { code, page, line } of explanations) {
    if (!codes.has(code)) yield `${page.path}:${line}: No package gives ${code}.`;
  }
  const file = join(workspace, INDEX);
  if (!existsSync(file) || readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== indexOf(pages, codes))
    yield `${INDEX}:1: It is out of date. Run npm run check:docs -- --write.`;
}

export function writeErrorIndex(workspace: string, pages: readonly Page[], codes: Codes): void {
  writeFileSync(join(workspace, INDEX), indexOf(pages, codes));
}

function indexOf(pages: readonly Page[], codes: Codes): string {
  const explanations = explanationsIn(pages);
  const lines = [...codes.keys()].sort().flatMap((code) => {
    const all = explanations.filter((explanation) => explanation.code === code);
    const general = all.filter(({ page }) => page.path === GENERAL_PAGE);
    const links = (general.length > 0 ? general : all).map(
      ({ page, anchor }) => `[${page.title}](${posix.relative('docs', page.path)}#${anchor})`,
    );
    const owners = general.length > 0 ? ['any package'] : [...(codes.get(code)?.packages ?? [])].sort();
    return links.length > 0
      ? `- \`${code}\` (${owners.join(', ')}): ${[...new Set(links)].join(', ')}\n`
      : [];
  });
  return `${INTRODUCTION}\n${lines.join('')}`;
}

function explanationsIn(pages: readonly Page[]): Explanation[] {
  return pages
    .filter(({ path }) => path.startsWith('docs/'))
    .flatMap((page) =>
      page.tables.flatMap(({ anchor, firstCells }) =>
        firstCells.flatMap(({ line, text }) =>
          [...text.matchAll(/\bE_[A-Z\d_]+/g)].map(([code]) => ({ code, page, line, anchor })),
        ),
      ),
    );
}
