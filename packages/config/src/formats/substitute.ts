import type { Env } from '@tenonjs/contracts';
import { toBoolean, toPlainNumber, type Conversion } from '../conversions.js';
import { errorAt, type Place } from '../place.js';
import { parseTemplate, shellFallback, type Placeholder, type Template } from '../placeholders.js';
import type { Warn } from '../warning.js';

export interface Substitution {
  readonly env: Env;
  readonly place: Place;
  readonly warn: Warn;
  /** The types that a placeholder may take from its default, when it is the whole value. */
  readonly infers: readonly ('boolean' | 'number' | 'null')[];
}

/** Fills the placeholders of one parsed value. Gives nothing for a lone placeholder that is not set. */
export function substitute(text: string, context: Substitution): unknown {
  const template = parseTemplate(text, context.place);
  const [only] = template;
  if (template.length !== 1 || typeof only !== 'object') return fill(template, context);

  const { value, fallback } = lookUp(only, context);
  const model = fallback === undefined ? '' : innermostDefault(fallback);
  const filled = (): string | undefined => value ?? (fallback && fill(fallback, context));
  if (context.infers.includes('null') && model === 'null' && filled() === 'null' && value === undefined)
    return null;
  const conversion = conversionFor(model, context);
  if (conversion === undefined) return filled();
  const converted = conversion.parse(filled() || model);
  if (converted !== undefined) return converted;
  const message = `The environment variable ${only.name} must be ${conversion.expected}, as its default is.`;
  throw errorAt(context.place, 'E_ENV_INVALID', message, 'Correct it, or quote the placeholder to get text.');
}

function conversionFor(model: string, { infers }: Substitution): Conversion<unknown> | undefined {
  if (infers.includes('boolean') && /^(?:true|false)$/i.test(model)) return toBoolean;
  return infers.includes('number') && toPlainNumber.parse(model) !== undefined ? toPlainNumber : undefined;
}

/** `3306` for `${DB_PORT:${PORT:3306}}`. */
function innermostDefault(template: Template): string {
  const [only, ...rest] = template.filter((part) => part !== '');
  if (only === undefined || rest.length > 0) return '';
  return typeof only === 'string' ? only : innermostDefault(shellFallback(only) ?? only.fallback ?? []);
}

function fill(template: Template, context: Substitution): string {
  return template.map((part) => (typeof part === 'string' ? part : fillOne(part, context))).join('');
}

function fillOne(placeholder: Placeholder, context: Substitution): string {
  const { value, fallback } = lookUp(placeholder, context);
  if (value !== undefined) return value;
  if (fallback !== undefined) return fill(fallback, context);
  const { name } = placeholder;
  const hint = `Set it, give a default with \${${name}:default}, or write \\\${ to keep the text.`;
  throw errorAt(context.place, 'E_ENV_MISSING', `The environment variable ${name} is not set.`, hint);
}

function lookUp(
  placeholder: Placeholder,
  { env, place, warn }: Substitution,
): { value: string | undefined; fallback: Template | undefined } {
  const { name, fallback } = placeholder;
  const value = env.get(name);
  const shell = shellFallback(placeholder);
  if (shell === undefined) return { value, fallback };
  if (toPlainNumber.parse(innermostDefault(fallback ?? [])) === undefined) {
    return { value: value || undefined, fallback: shell };
  }
  const hint = `Write \${${name}:1} for a positive default, or \${${name}:--1} for a negative one.`;
  warn({
    ...place,
    message: `The default of ${name} is read as a negative number, unlike in a shell.`,
    hint,
  });
  return { value, fallback };
}
