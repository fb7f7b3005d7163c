import { errorAt } from '../place.js';
import { MAX_NESTING, parseTemplate, shellFallback, type Template } from '../placeholders.js';
import type { Warn } from '../warning.js';
import type { EnvEntry } from './parse.js';

/** A name that maps to `undefined` was set to `(null)`, and hides what lies below it. */
export type Variables = ReadonlyMap<string, string | undefined>;

const MAX_EXPANDED_CHARACTERS = 4 * 1024 * 1024;

const KEYWORDS: Variables = new Map([
  ['(true)', 'true'],
  ['(false)', 'false'],
  ['(empty)', ''],
  ['(null)', undefined],
]);

export function readKeyword(text: string): string | undefined {
  const word = text.startsWith('(') ? text.toLowerCase() : '';
  return KEYWORDS.has(word) ? KEYWORDS.get(word) : text;
}

/** Works out the value of each variable from the entries of all files, lowest first, under `overrides`. */
export class Expansion {
  readonly #overrides: Variables;
  readonly #warn: Warn;
  readonly #winners = new Map<string, EnvEntry>();
  readonly #replaced = new Map<EnvEntry, EnvEntry | undefined>();
  readonly #values = new Map<EnvEntry, string | undefined>();
  readonly #trail: EnvEntry[] = [];
  #budget = MAX_EXPANDED_CHARACTERS;

  constructor(entries: readonly EnvEntry[], overrides: Variables, warn: Warn) {
    this.#overrides = overrides;
    this.#warn = warn;
    for (const entry of entries) {
      this.#replaced.set(entry, this.#winners.get(entry.name));
      this.#winners.set(entry.name, entry);
    }
  }

  get(name: string): string | undefined {
    return this.#overrides.has(name) ? this.#overrides.get(name) : this.#valueOf(this.#winners.get(name));
  }

  all(): Variables {
    const names = [...this.#winners.keys(), ...this.#overrides.keys()];
    return new Map(names.map((name) => [name, this.get(name)]));
  }

  #valueOf(entry: EnvEntry | undefined): string | undefined {
    if (entry === undefined) return undefined;
    if (entry.quote === "'") return entry.text;
    if (!entry.text.includes('${')) return entry.quote ? entry.text : readKeyword(entry.text);
    if (!this.#values.has(entry)) {
      this.#enter(entry);
      this.#values.set(entry, this.#fill(parseTemplate(entry.text, entry), entry));
      this.#trail.pop();
    }
    return this.#values.get(entry);
  }

  #enter(entry: EnvEntry): void {
    if (this.#trail.includes(entry)) {
      const names = [...this.#trail.slice(this.#trail.indexOf(entry)), entry].map(({ name }) => name);
      const message = `Variables refer to each other in a circle: ${names.join(' -> ')}.`;
      throw errorAt(entry, 'E_ENV_CYCLE', message, 'Give one of them a value of its own.');
    }
    if (this.#trail.push(entry) > MAX_NESTING) {
      const message = `${entry.name} is reached through more than ${MAX_NESTING} other variables.`;
      throw errorAt(entry, 'E_ENV_EXPANSION_LIMIT', message, 'Shorten the chain of references.');
    }
  }

  #fill(template: Template, entry: EnvEntry): string {
    let text = '';
    for (const part of template) {
      if (typeof part === 'string') {
        text += part;
        continue;
      }
      // A variable that names itself extends its earlier definition, as in a shell.
      let value = part.name === entry.name ? this.#valueOf(this.#replaced.get(entry)) : this.get(part.name);
      const shell = shellFallback(part);
      if (shell) value ||= this.#fill(shell, entry);
      else if (part.fallback) value ??= this.#fill(part.fallback, entry);
      text += this.#spend(value ?? this.#unset(entry), entry);
    }
    return text;
  }

  /** The missing variable goes unnamed, because its name may be a piece of a password. */
  #unset({ file, line, name }: EnvEntry): string {
    const hint = 'Set it, give a default with ${NAME:-default}, or use single quotes to keep the text.';
    this.#warn({ file, line, message: `${name} refers to a variable that is not set.`, hint });
    return '';
  }

  #spend(value: string, entry: EnvEntry): string {
    this.#budget -= value.length;
    if (this.#budget >= 0) return value;
    const message = `Expanding ${entry.name} takes the variables past 4 MiB of text.`;
    throw errorAt(entry, 'E_ENV_EXPANSION_LIMIT', message, 'Look for references that multiply each other.');
  }
}
