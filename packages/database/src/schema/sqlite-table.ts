import { driverError, invalidSchema } from '../errors.js';
import { isBlank, sqlTokens } from '../sql-tokens.js';

/** A column or a table constraint, as words. What stands in parentheses is one word. */
type Part = string[];

const CONSTRAINT_START = /^(?:constraint|primary|unique|check|foreign)$/i;
const CLAUSE_START =
  /^(?:constraint|primary|unique|check|references|collate|default|not|null|generated|as)$/i;

export function unquote(word = ''): string {
  const [quote = ''] = word;
  if (quote === '[') return word.slice(1, -1);
  return quote !== '' && '"`\''.includes(quote) ? word.slice(1, -1).replaceAll(quote + quote, quote) : word;
}

function same(word: string | undefined, name: string): boolean {
  return unquote(word).toLowerCase() === name.toLowerCase();
}

function words(sql: string): string[] {
  const found: string[] = [];
  let depth = 0;
  let joins = false;
  for (const token of sqlTokens(sql, 'sqlite')) {
    const stands = isBlank(token) || token === ',' || token === '(';
    if (depth > 0 || (joins && !stands && isGlued(found.at(-1)!, token)))
      found[found.length - 1] += isBlank(token) ? ' ' : token;
    else if (!isBlank(token)) found.push(token);
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    joins = !stands && token !== ')';
  }
  return found;
}

/** Keeps `-1.5e+3` and `x'00'` in one piece. */
function isGlued(word: string, token: string): boolean {
  return /^[-+.\d]/.test(word) || (/^x$/i.test(word) && token.startsWith("'"));
}

function split(list: string): Part[] {
  const parts: Part[] = [[]];
  for (const word of words(list.slice(1, -1))) {
    if (word === ',') parts.push([]);
    else parts.at(-1)!.push(word);
  }
  return parts;
}

/** The clauses after a column's name and type. */
function clausesOf(column: Part): Part[] {
  const clauses: Part[] = [];
  column.slice(1).forEach((word, index) => {
    const clause = clauses.at(-1);
    const continues =
      (/^(?:not|set|default|always)$/i.test(column[index]!) &&
        !(same(column[index], 'default') && same(column[index - 1], 'set'))) ||
      (same(word, 'not') && same(column[index + 2], 'deferrable')) ||
      (clause?.length === 2 && same(clause[0], 'constraint'));
    if (CLAUSE_START.test(word) && (!continues || !clause)) clauses.push([word]);
    else clause?.push(word);
  });
  return clauses;
}

function kindOf(clause: Part): string {
  return (same(clause[0], 'constraint') ? clause[2] : clause[0])?.toLowerCase() ?? '';
}

/**
 * The text of a `create table` statement, open to change. SQLite keeps checks, collations and the names
 * of keys nowhere else, so whatever is not changed is carried over as it was written.
 */
export class SqliteTable {
  readonly #name: string;
  readonly #options: string;
  #columns: Part[];
  #constraints: Part[];

  constructor(name: string, sql: string) {
    const all = words(sql);
    const body = all.findIndex((word) => word.startsWith('('));
    if (body < 0 || same(all[1], 'virtual')) {
      throw invalidSchema(`"${name}" is a virtual table.`, 'Drop it and create it again.');
    }
    const parts = split(all[body]!);
    this.#name = name;
    this.#options = all.slice(body + 1).join(' ');
    this.#columns = parts.filter(([first = '']) => !CONSTRAINT_START.test(first));
    this.#constraints = parts.filter(([first = '']) => CONSTRAINT_START.test(first));
  }

  /** Everything after the table's name. */
  get definition(): string {
    const parts = [...this.#columns, ...this.#constraints].map((part) => part.join(' '));
    return `(${parts.join(', ')}) ${this.#options}`.trim();
  }

  addColumn(definition: string): void {
    this.#columns.push(words(definition));
  }

  addConstraint(definition: string): void {
    this.#constraints.push(words(definition));
  }

  changeColumn(name: string, definition: string): void {
    const old = this.#column(name);
    const changed = words(definition);
    const given = clausesOf(changed).map(kindOf);
    const kept = clausesOf(old).filter(
      (clause) =>
        /^(?:primary|unique|references|collate)$/.test(kindOf(clause)) && !given.includes(kindOf(clause)),
    );
    this.#columns = this.#columns.map((column) => (column === old ? [...changed, ...kept.flat()] : column));
  }

  dropColumn(name: string): void {
    const old = this.#column(name);
    this.#columns = this.#columns.filter((column) => column !== old);
    this.#constraints = this.#constraints.filter((constraint) => {
      const own = constraint.find((word) => word.startsWith('(')) ?? '';
      return !sqlTokens(own, 'sqlite').some((token) => !token.startsWith("'") && same(token, name));
    });
  }

  dropForeign(name: string): void {
    this.#dropKey(
      `foreign key "${name}"`,
      (clause) =>
        /^(?:foreign|references)$/.test(kindOf(clause)) &&
        same(clause[0], 'constraint') &&
        same(clause[1], name),
    );
  }

  dropPrimary(): void {
    this.#dropKey('primary key', (clause) => kindOf(clause) === 'primary');
  }

  #dropKey(what: string, matches: (clause: Part) => boolean): void {
    const before = this.definition;
    this.#constraints = this.#constraints.filter((constraint) => !matches(constraint));
    this.#columns = this.#columns.map((column) => {
      const clauses = clausesOf(column);
      return [
        ...column.slice(0, column.length - clauses.flat().length),
        ...clauses.filter((clause) => !matches(clause)).flat(),
      ];
    });
    if (this.definition === before) throw invalidSchema(`"${this.#name}" has no ${what}.`, 'Check the name.');
  }

  #column(name: string): Part {
    const column = this.#columns.find(([first]) => same(first, name));
    if (column) return column;
    throw driverError('E_COLUMN_MISSING', new Error(`"${this.#name}" has no column "${name}".`));
  }
}
