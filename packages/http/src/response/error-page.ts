import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { RequestContext } from '../request/request-context.js';
import { describeProblem, headersOf, isServerFault, type Problem } from './problem.js';
import { HTML_TYPE, Reply } from './reply.js';

const FRAME =
  /^\s+at (?:.*? \(|async )?((?:file:\/\/)?(?:\/|[A-Z]:\\).+?\.[mc]?[jt]sx?)(?:\?[^:]*)?:(\d+):\d+\)?$/;
const MOST_EXCERPTS = 3;
const LINES_AROUND = 5;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
const STYLE = `:root{color-scheme:light dark}body{font:16px/1.5 system-ui,sans-serif;max-width:60rem;margin:3rem auto;padding:0 1rem}
h2{font-size:1rem;margin-top:2rem;overflow-wrap:anywhere}p{white-space:pre-wrap}small{opacity:.7}
pre{font-size:.85rem;background:#8882;padding:1rem;border-radius:.4rem;overflow:auto}mark{background:#f444;color:inherit}`;

/** The application's `errors.<status>` view, or a plain page. In debug mode a fault gets its source lines. */
export async function errorPage(
  ctx: RequestContext,
  error: unknown,
  report: (error: unknown) => void,
): Promise<Reply> {
  const { debug, views } = ctx.settings;
  const problem = describeProblem(error, debug);
  const showsSource = debug && isServerFault(error);
  if (!showsSource) {
    try {
      const [renderer, name] = [await views(), `errors.${problem.status}`];
      if (renderer?.exists(name)) {
        const page = await renderer.render(name, { ...problem, requestId: ctx.requestId });
        return new Reply(problem.status, page, HTML_TYPE, headersOf(error));
      }
    } catch (failure) {
      report(failure);
    }
  }
  const page = layout(problem, showsSource ? await excerpts(error) : '', ctx.requestId);
  return new Reply(problem.status, page, HTML_TYPE, {
    ...headersOf(error),
    'content-security-policy': POLICY,
  });
}

function layout(problem: Problem, source: string, requestId: string): string {
  const { status, title, detail, code, errors = {}, hint, stack, cause } = problem;
  const messages = Object.values(errors)
    .flat()
    .map((message) => `<li>${escape(message)}</li>`);
  const block = (heading: string, text: string | undefined): string =>
    text ? `<h2>${heading}</h2><pre>${escape(text)}</pre>` : '';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${status} ${title}</title>
<style>${STYLE}</style>
<main>
<h1>${status} ${title}</h1>
<p>${escape(detail)}</p>
${hint ? `<p><strong>Hint:</strong> ${escape(hint)}</p>` : ''}${messages.length > 0 ? `<ul>${messages.join('')}</ul>` : ''}
${source}${block('Stack', stack?.join('\n'))}${block('Cause', cause)}
<p><small>${escape(code)}, request ${requestId}</small></p>
</main>
</html>
`;
}

async function excerpts(error: unknown): Promise<string> {
  const { stack, message } = Object(error) as Partial<Error>;
  if (typeof stack !== 'string') return '';
  // The message may hold a client's text, made to look like a frame in another file.
  const trace =
    typeof message === 'string' ? stack.slice(Math.max(stack.indexOf(message), 0) + message.length) : stack;
  const frames = trace.split('\n').flatMap((line) => {
    const [, file, number] = FRAME.exec(line) ?? [];
    return file === undefined ? [] : [{ file, line: Number(number) }];
  });
  const own = frames.filter(({ file }) => !/[/\\]node_modules[/\\]/.test(file));
  const shown = (own.length > 0 ? own : frames).slice(0, MOST_EXCERPTS);
  return (await Promise.all(shown.map(({ file, line }) => excerpt(file, line).catch(() => '')))).join('');
}

async function excerpt(file: string, line: number): Promise<string> {
  const path = file.startsWith('file:') ? fileURLToPath(file) : file;
  const first = Math.max(1, line - LINES_AROUND);
  const lines = (await readFile(path, 'utf8')).split(/\r\n?|\n/).slice(first - 1, line + LINES_AROUND);
  const numbered = lines.map((text, index) => {
    const row = `${String(first + index).padStart(4)}  ${escape(text.slice(0, 300))}`;
    return first + index === line ? `<mark>${row}</mark>` : row;
  });
  return `<h2>${escape(path)}:${line}</h2><pre>${numbered.join('\n')}</pre>`;
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
