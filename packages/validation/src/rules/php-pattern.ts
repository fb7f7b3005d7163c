import type { RuleUse } from './rule.js';

const HINT =
  "Write 'regex:/^[a-z]+$/i', with flags from i, m, s, u and D. A pattern that holds a | needs an array.";
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const TOKEN = /\\(?:[pPxu]\{[^}]*\}|[pP][A-Z]|[^])|\[:\^?[a-z]+:\]/g;
const SHARED_ESCAPE = /^\\(?:[\dbBcdDfknrsStuvwWx]$|[pPu]\{)/;
const ANCHORS: Readonly<Record<string, string>> = {
  '\\A': '(?<![^])',
  '\\z': '(?![^])',
  '\\Z': '(?=\\n?(?![^]))',
};

/** JavaScript reads an escape that it does not know as a plain letter, so each is translated or refused. */
export function compilePhpPattern({
  parameters = '',
  refuse,
}: Pick<RuleUse, 'parameters' | 'refuse'>): RegExp {
  const opener = parameters.charAt(0);
  const end = parameters.lastIndexOf(CLOSERS[opener] ?? opener);
  const flags = parameters.slice(end + 1);
  if (!/^[^\w\s\\]$/.test(opener) || end < 1 || !/^[imsuD]*$/.test(flags)) {
    return refuse('needs a pattern between delimiters', HINT);
  }
  const source = parameters
    .slice(1, end)
    .replace(TOKEN, (token) => translate(token) ?? refuse(`uses ${token}, which JavaScript lacks`, HINT));
  const needsUnicode = /\\[pPu]\{/.test(source) && !flags.includes('u');
  try {
    // D asks that $ match only at the very end, which it always does here.
    return new RegExp(source, flags.replace('D', '') + (needsUnicode ? 'u' : ''));
  } catch (cause) {
    return refuse(`has a pattern that cannot be read (${(cause as Error).message})`, HINT, cause);
  }
}

function translate(token: string): string | undefined {
  if (SHARED_ESCAPE.test(token)) return token;
  if (/^\\[pP][A-Z]$/.test(token)) return `${token.slice(0, 2)}{${token.slice(2)}}`;
  if (token.startsWith('\\x{')) return `\\u${token.slice(2)}`;
  // With the u flag, JavaScript refuses a needless escape such as \- or \#.
  if (/^\\[^A-Za-z]$/.test(token)) return `\\u${token.charCodeAt(1).toString(16).padStart(4, '0')}`;
  return ANCHORS[token];
}
