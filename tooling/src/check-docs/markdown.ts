import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import GithubSlugger from 'github-slugger';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { toString } from 'mdast-util-to-string';
import { gfmTable } from 'micromark-extension-gfm-table';

export interface Link {
  readonly line: number;
  readonly target: string;
}

export interface Example {
  /** The line of its first statement, below the fence. */
  readonly line: number;
  readonly code: string;
}

export interface Table {
  /** Of the heading above it. */
  readonly anchor: string;
  readonly subject: string;
  readonly firstCells: readonly { line: number; text: string }[];
  readonly links: readonly Link[];
}

export interface Page {
  /** From the workspace's root, with forward slashes. */
  readonly path: string;
  readonly title: string;
  readonly anchors: ReadonlySet<string>;
  readonly links: readonly Link[];
  readonly examples: readonly Example[];
  readonly tables: readonly Table[];
}

const TYPESCRIPT_FENCE = /^([cm]?ts|typescript)$/i;

export function readPage(workspace: string, path: string): Page {
  const root = fromMarkdown(readFileSync(join(workspace, path), 'utf8'), {
    extensions: [gfmTable()],
    mdastExtensions: [gfmTableFromMarkdown()],
  });
  const slugger = new GithubSlugger();
  const anchors = new Set<string>();
  const examples: Example[] = [];
  const tables: Table[] = [];
  let title: string | undefined;
  let anchor = '';
  for (const node of walk(root)) {
    if (node.type === 'heading') {
      title ??= toString(node);
      anchor = slugger.slug(toString(node));
      anchors.add(anchor);
    } else if (node.type === 'code' && TYPESCRIPT_FENCE.test(node.lang ?? '')) {
      examples.push({ line: lineOf(node) + 1, code: node.value });
    } else if (node.type === 'table') {
      const [head, ...firstCells] = node.children.map((row) => ({
        line: lineOf(row),
        text: toString(row.children[0]),
      }));
      tables.push({ anchor, subject: head?.text ?? '', firstCells, links: linksIn(node) });
    }
  }
  return { path, title: title ?? path, anchors, links: linksIn(root), examples, tables };
}

function linksIn(parent: Nodes): Link[] {
  return [...walk(parent)].flatMap((node) => {
    if ('url' in node) return { line: lineOf(node), target: node.url };
    if (node.type !== 'html') return [];
    return [...node.value.matchAll(/\b(?:href|src)=(["'])(.*?)\1/g)].map(([, , target = '']) => ({
      line: lineOf(node),
      target,
    }));
  });
}

function* walk(node: Nodes): Generator<Nodes> {
  yield node;
  if ('children' in node) for (const child of node.children) yield* walk(child);
}

function lineOf(node: Nodes): number {
  return node.position?.start.line ?? 1;
}
