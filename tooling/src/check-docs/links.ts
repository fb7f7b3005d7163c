import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { Link, Page } from './markdown.js';

const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/** `files` are those that a clone has, so a link to a build's output is broken although it opens here. */
export function* checkLinks(pages: readonly Page[], files: readonly string[]): Generator<string> {
  for (const page of pages) {
    for (const link of page.links.filter(({ target }) => !EXTERNAL.test(target))) {
      const { path, anchor } = destinationOf(page, link);
      const anchors = pages.find((other) => other.path === path)?.anchors;
      if (path !== '.' && !files.some((file) => file === path || file.startsWith(`${path}/`)))
        yield `${page.path}:${link.line}: ${link.target} is not in the repository.`;
      else if (anchor && anchors && !anchors.has(anchor))
        yield `${page.path}:${link.line}: ${path} has no heading #${anchor}.`;
    }
  }
}

/** An index is a table whose first column is "Page": the README's, or one on a page that an index lists. */
export function* checkIndex(pages: readonly Page[]): Generator<string> {
  const listed = new Set(['README.md']);
  for (const path of listed) {
    const page = pages.find((other) => other.path === path);
    if (!page) continue;
    const links = page.tables.flatMap((table) => (table.subject === 'Page' ? table.links : []));
    for (const link of links) listed.add(destinationOf(page, link).path);
  }
  for (const { path } of pages) {
    if (path.startsWith('docs/') && !listed.has(path))
      yield `${path}:1: Neither the table of pages in README.md nor one that it leads to lists this page.`;
  }
}

function destinationOf(page: Page, { target }: Link): { path: string; anchor: string } {
  const [address = '', anchor = ''] = target.split('#');
  const file = unescape(address.replace(/\?.*/, ''));
  const folder = file.startsWith('/') ? '.' : posix.dirname(page.path);
  return { path: file ? posix.join(folder, file).replace(/\/$/, '') : page.path, anchor: unescape(anchor) };
}
