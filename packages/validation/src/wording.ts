import { getOwn } from './own-property.js';
import { keysOf, WILDCARD } from './paths.js';
import type { ValidatorOptions } from './validator.js';

/** `unit_price` and `unitPrice` both read "unit price", and `tags.*` reads "tags item". */
export function labelOf(name: string, options: ValidatorOptions): string {
  const chosen = getOwn(options.attributes, name);
  if (typeof chosen === 'string') return chosen;
  const keys = keysOf(name);
  const named = keys.filter((key) => key !== WILDCARD).join('.');
  return (keys.at(-1) === WILDCARD ? `${named} item`.trim() : named)
    .replace(
      /(\p{Ll})(\p{Lu})(?=\p{Ll})/gu,
      (_, last: string, first: string) => `${last} ${first.toLowerCase()}`,
    )
    .replace(/(?<=[^_])_(?=[^_])/g, ' ');
}

export function chosenMessage(
  name: string,
  rule: string,
  { messages }: ValidatorOptions,
): string | undefined {
  return (getOwn(messages, `${name}.${rule}`) ?? getOwn(messages, name) ?? getOwn(messages, rule)) as
    | string
    | undefined;
}

/** No placeholder stands for the value. `:index` and `:position` are filled in when the item is known. */
export function fillMessage(
  template: string,
  name: string,
  parameters: readonly string[],
  options: ValidatorOptions,
): string {
  const [first = '', ...rest] = parameters;
  const label = labelOf(name, options);
  const words: Record<string, string> = {
    attribute: label,
    Attribute: label.charAt(0).toUpperCase() + label.slice(1),
    other: labelOf(first, options),
    values: parameters.join(', '),
    value: rest.join(', ') || first,
    max: parameters.at(-1) ?? '',
  };
  return template.replace(
    /:([aA]ttribute|other|values?|min|max|size|digits|date|format)\b/g,
    (_, word: string) => words[word] ?? first,
  );
}
