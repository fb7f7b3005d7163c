export type QueryKind = 'select' | 'insert' | 'update' | 'delete' | 'schema' | 'other';

/** A place where a column is compared with one value: a binding's index, or a literal's text. */
export interface Lookup {
  readonly column: string;
  readonly source: number | string;
}

export interface SqlShape {
  /** With `?` for every value, and one entry for a list of them, so it holds no data. */
  readonly text: string;
  readonly kind: QueryKind;
  /** The first one that is named. */
  readonly table: string | undefined;
  readonly lookups: readonly Lookup[];
  readonly complexity: number;
}

const TOKEN = new RegExp(
  [
    /(?<name>"[^"]*"|`[^`]*`)/,
    /(?<comment>--[^\n]*|\/\*[^]*?(?:\*\/|$))/,
    /(?<binding>\?\d*|\$\d+)/,
    // `escape '\'` ends at its second quote, though a backslash elsewhere may escape one.
    /(?<=escape )'\\'|'(?:[^'\\]+|\\[^]?|'')*(?:'|$)/,
    /\$(?<tag>[a-z_]*)\$[^]*?(?:\$\k<tag>\$|$)/,
    /(?<![\w$])\d[\w.]*/,
  ]
    .map((part) => part.source)
    .join('|'),
  'gi',
);
const COMPARED_COLUMN = /([\w$]+)["`]?\s*(?:(?<![<>!])=\s*(?:any\s*\(\s*)?(?:cast\s*\(\s*)?|\sin\s*\(\s*)$/i;
const WEIGHTS: readonly (readonly [RegExp, number])[] = [
  [/\bjoin\b/gi, 1],
  [/\(\s*select\b/gi, 2],
  [/\b(?:union|intersect|except)\b/gi, 2],
  [/\bover\s*\(/gi, 2],
  [/\b(?:count|sum|avg|min|max)\s*\(/gi, 1],
  [/\b(?:group\s+by|having|distinct)\b/gi, 1],
];
const MAX_SQL = 20_000;
const MAX_REMEMBERED = 500;

const shapes = new Map<string, SqlShape>();

export function shapeOf(sql: string): SqlShape {
  if (sql.length > MAX_SQL) return analyse(sql.slice(0, MAX_SQL));
  let shape = shapes.get(sql);
  if (shape === undefined) {
    if (shapes.size === MAX_REMEMBERED) shapes.clear();
    shapes.set(sql, (shape = analyse(sql)));
  }
  return shape;
}

function analyse(sql: string): SqlShape {
  const lookups: Lookup[] = [];
  // Where names stand in backticks, as in MySQL, double quotes hold text.
  const hasBackticks = sql.includes('`');
  let text = '';
  let copied = 0;
  let nextBinding = 0;
  for (const { 0: token, index, groups = {} } of sql.matchAll(TOKEN)) {
    if (groups.name && !(hasBackticks && token.startsWith('"'))) continue;
    const before = sql.slice(copied, index);
    text += before + (groups.comment ? ' ' : '?');
    copied = index + token.length;
    if (groups.comment) continue;
    const source = groups.binding ? (token.length > 1 ? Number(token.slice(1)) - 1 : nextBinding++) : token;
    const column = COMPARED_COLUMN.exec(before.slice(-80))?.[1];
    if (column && sql[copied] !== ',') lookups.push({ column, source });
  }
  text = (text + sql.slice(copied))
    .replace(/\s+/g, ' ')
    .replace(/\?(?:, ?\?)+/g, '?, ...')
    .replace(/(\(\?(?:, \.\.\.)?\))(?:, ?\1)+/g, '$1, ...')
    .trim();

  const words = text.replace(/"[^"]*"|`[^`]*`/g, 'name');
  return {
    text,
    kind: kindOf(words),
    table: /\b(?:from|into|update) ((?:["`]?[\w$]+["`]?\.)*["`]?[\w$]+)/i
      .exec(text)?.[1]
      ?.replace(/["`]/g, ''),
    lookups,
    complexity: WEIGHTS.reduce(
      (sum, [pattern, weight]) => sum + (words.match(pattern)?.length ?? 0) * weight,
      1,
    ),
  };
}

function kindOf(words: string): QueryKind {
  const first = /[a-z]+/i.exec(words)?.[0].toLowerCase() ?? '';
  const verb =
    first === 'with'
      ? (/\b(?:insert|delete|(?<!for )update)\b/i.exec(words)?.[0].toLowerCase() ?? 'select')
      : first;
  if (verb === 'select' || verb === 'insert' || verb === 'update' || verb === 'delete') return verb;
  return ['create', 'alter', 'drop', 'rename', 'truncate'].includes(verb) ? 'schema' : 'other';
}
