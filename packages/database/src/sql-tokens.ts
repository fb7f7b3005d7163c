import type { DialectName } from '@tenonjs/contracts';

const COMMON = String.raw`--[^\n]*|/\*[^]*?\*/|[\w\u0080-\uffff][\w$\u0080-\uffff]*|\s+|[^]`;

const TOKEN: Record<DialectName, RegExp> = {
  sqlite: new RegExp(String.raw`(?:'[^']*')+|(?:"[^"]*")+|(?:\x60[^\x60]*\x60)+|\[[^\]]*\]|${COMMON}`, 'g'),
  mysql: new RegExp(
    String.raw`'[^'\\]*(?:\\[^][^'\\]*)*'|"[^"\\]*(?:\\[^][^"\\]*)*"|\x60[^\x60]*\x60|#[^\n]*|${COMMON}`,
    'g',
  ),
  postgres: new RegExp(
    String.raw`[eE]'[^'\\]*(?:\\[^][^'\\]*)*'|'[^']*'|"[^"]*"|(\$\w*\$)[^]*?\1|\?\?|${COMMON}`,
    'g',
  ),
};

/** Splits SQL into words, quoted texts, comments, spaces and single signs. Joined, they are the SQL again. */
export function sqlTokens(sql: string, dialect: DialectName): string[] {
  return sql.match(TOKEN[dialect]) ?? [];
}

/** True for spaces and comments. */
export function isBlank(token: string): boolean {
  return /^(?:\s|--|\/\*)/.test(token);
}
