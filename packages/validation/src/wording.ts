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
  rule = '',
): string {
  const [first = '', ...rest] = parameters;
  const label = labelOf(name, options);
  const namesFields = /_(?:with|without)(?:_all)?$/.test(rule);
  const values = /_(?:if|unless)$/.test(rule) ? rest : parameters;
  const words: Record<string, string> = {
    ...Object.fromEntries(rule === 'dimensions' ? parameters.map((pair) => pair.split('=')) : []),
    ...Object.fromEntries(['min', 'size', 'digits', 'date', 'format'].map((word) => [word, first])),
    attribute: label,
    Attribute: label.charAt(0).toUpperCase() + label.slice(1),
    ATTRIBUTE: label.toUpperCase(),
    other: labelOf(first, options),
    values: values.map((value) => (namesFields ? labelOf(value, options) : value)).join(', '),
    value: rest.join(', ') || first,
    max: parameters.at(-1) ?? '',
    decimal: parameters.join('-'),
  };
  return template.replace(
    /:(\w+)/g,
    (written, word: string) => (getOwn(words, word) as string | undefined) ?? written,
  );
}
