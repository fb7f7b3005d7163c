import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { misuse, show } from '../failure.js';

/** What a fake holds back. A plain list is `only`. */
export type Selected<Selector> =
  | readonly Selector[]
  | { only?: readonly Selector[] | undefined; except?: readonly Selector[] | undefined };

type Named = string | Function;

export class Selection<Selector extends Named> {
  readonly only: readonly Selector[] | undefined;
  readonly #except: readonly Selector[];

  constructor(selected: Selected<Selector> = {}) {
    const options = (Array.isArray(selected) ? { only: selected } : selected) as Exclude<
      typeof selected,
      readonly unknown[]
    >;
    refuseUnknownOptions('A fake', options, ['only', 'except']);
    this.only = options.only;
    this.#except = options.except ?? [];
    for (const list of [this.only ?? [], this.#except]) {
      if (!Array.isArray(list))
        throw misuse('E_OPTION_INVALID', `${show(list)} is not a list.`, 'Put it in [].');
      list.forEach(labelOf);
    }
  }

  /** `byDefault` decides when nothing was listed as `only`. */
  includes(matches: (selector: Selector) => boolean, byDefault = true): boolean {
    return (this.only?.some(matches) ?? byDefault) && !this.#except.some(matches);
  }
}

export function labelOf(selector: Named): string {
  if (typeof selector === 'function') return selector.name;
  if (typeof selector === 'string' && selector !== '') return selector;
  throw misuse('E_OPTION_INVALID', `${show(selector)} is neither a class nor a name.`, 'Check its import.');
}

export function notFaked(selector: Named): Error {
  const message = `${labelOf(selector)} is not faked, so nothing is known of it.`;
  return misuse('E_NOT_FAKED', message, 'Name it in the list that is given to fake().');
}

/** A `*` in the pattern stands for any text. */
export function fitsPattern(text: string, pattern: string): boolean {
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return text === pattern;
  let at = text.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = at < 0 ? -1 : text.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && text.slice(at).endsWith(last);
}
