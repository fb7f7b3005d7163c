import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkErrorCodes, writeErrorIndex } from './error-codes.js';
import { checkExamples, EXAMPLES_FOLDER } from './examples.js';
import { checkIndex, checkLinks } from './links.js';
import { readPage, type Page } from './markdown.js';
import { codesInSource } from './source-codes.js';

const workspace = process.cwd();
const { write } = parseArgs({ options: { write: { type: 'boolean' } } }).values;

function repositoryFiles(): string[] {
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return [...new Set(listed.split('\0'))].filter((file) => existsSync(file)).sort();
}

function pagesIn(files: readonly string[]): Page[] {
  return files.filter((file) => file.endsWith('.md')).map((file) => readPage(workspace, file));
}

const codes = codesInSource(workspace, repositoryFiles());
if (write) writeErrorIndex(workspace, pagesIn(repositoryFiles()), codes);

const files = repositoryFiles();
const pages = pagesIn(files);
const manual = pages.filter(({ path }) => path === 'README.md' || path.startsWith('docs/'));
const problems = [
  ...checkLinks(pages, files),
  ...checkIndex(pages),
  ...checkErrorCodes(workspace, pages, codes),
  ...checkExamples(workspace, manual),
];

for (const problem of problems) process.stderr.write(`${problem}\n`);
if (problems.length > 0) {
  if (problems.some((problem) => problem.includes('Cannot find name')))
    process.stderr.write(
      `Declare what an example takes for granted in ${EXAMPLES_FOLDER}/context/<page>.ts.\n`,
    );
  process.exitCode = 1;
} else {
  const examples = manual.flatMap((page) => page.examples).length;
  const links = pages.flatMap((page) => page.links).length;
  process.stdout.write(
    `The manual holds: ${examples} examples, ${codes.size} error codes, and ${links} links in ${pages.length} files.\n`,
  );
}
