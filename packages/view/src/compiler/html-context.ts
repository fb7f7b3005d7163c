import type { Escape } from '../runtime/escape.js';

type State = 'text' | 'comment' | 'script' | 'tag' | 'before-value' | 'value';

const URL_ATTRIBUTES = new Set(['href', 'src', 'action', 'formaction', 'data', 'xlink:href']);
const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:java|ecma)script)$/;

/**
 * Follows a template's own markup, to choose how each value is escaped. It reads every branch of a
 * condition in turn, so it can be misled; each choice is at least as strict as that for plain text.
 */
export class HtmlContext {
  #state: State = 'text';
  #tag = '';
  #attribute = '';
  #quote = '';
  /** The attribute's own text so far. */
  #value = '';
  #scriptType = '';

  read(text: string): void {
    for (let at = 0; at < text.length;) at = this.#step(text, at);
  }

  /** How to write the value of `{{ }}` here. */
  forValue(): readonly Escape[] {
    if (this.#state === 'tag') return ['attributeNames'];
    if (this.#state === 'script' ? this.#holdsCode() : this.#isHandler()) return ['scriptText'];
    return this.#isAtScheme() ? ['url', 'html'] : ['html'];
  }

  /** How to write the value of `@json()` here. */
  forJson(): readonly Escape[] {
    if (this.#state === 'script') return [SCRIPT_TYPE.test(this.#scriptType) ? 'scriptValue' : 'json'];
    if (this.#state === 'text') return ['json'];
    return [this.#isHandler() ? 'scriptValue' : 'json', 'html'];
  }

  /** True in an attribute that a browser follows, until the template's own text has fixed the scheme. */
  #isAtScheme(): boolean {
    return this.#isInValue() && URL_ATTRIBUTES.has(this.#attribute) && !/[:/?#]/.test(this.#value);
  }

  get isUnquoted(): boolean {
    return this.#isInValue() && this.#quote === '';
  }

  get isBeforeValue(): boolean {
    return this.#state === 'before-value';
  }

  /** Notes that something was printed here. */
  printed(): void {
    if (this.#state === 'before-value') this.#state = 'value';
  }

  #isInValue(): boolean {
    return this.#state === 'before-value' || this.#state === 'value';
  }

  #isHandler(): boolean {
    return this.#isInValue() && this.#attribute.startsWith('on');
  }

  #holdsCode(): boolean {
    return SCRIPT_TYPE.test(this.#scriptType) || /json$|^importmap$/.test(this.#scriptType);
  }

  /** Reads as far as the next change of state, and gives that position. */
  #step(text: string, at: number): number {
    const find = (pattern: RegExp): RegExpExecArray | null => {
      pattern.lastIndex = at;
      return pattern.exec(text);
    };
    const found = find(this.#nextStop());
    if (this.#state === 'value') this.#extendValue(text.slice(at, found?.index));
    if (!found) return text.length;
    const [stop] = found;
    const after = found.index + stop.length;
    switch (this.#state) {
      case 'text':
        this.#state = stop === '<!--' ? 'comment' : 'tag';
        this.#tag = stop.slice(1).toLowerCase();
        this.#scriptType = '';
        return after;
      case 'tag':
        if (stop === '>') this.#state = this.#tag === 'script' ? 'script' : 'text';
        else if (stop !== '=') this.#attribute = stop.toLowerCase();
        else [this.#state, this.#quote, this.#value] = ['before-value', '', ''];
        return after;
      case 'before-value':
        this.#state = 'value';
        if (stop !== '"' && stop !== "'") return found.index;
        this.#quote = stop;
        return after;
      case 'value':
        this.#state = 'tag';
        return this.#quote === '' ? found.index : after;
      default:
        this.#state = 'text';
        return after;
    }
  }

  #extendValue(text: string): void {
    this.#value = (this.#value + text).slice(0, 100);
    if (this.#attribute === 'type') this.#scriptType = this.#value.trim().toLowerCase();
  }

  #nextStop(): RegExp {
    switch (this.#state) {
      case 'text':
        return /<!--|<[a-z][^\s/>]*/gi;
      case 'comment':
        return /-->/g;
      case 'script':
        return /<\/script/gi;
      case 'tag':
        return /[=>]|[^\s/=>]+/g;
      case 'before-value':
        return /\S/g;
      case 'value':
        return this.#quote === '' ? /[\s>]/g : this.#quote === '"' ? /"/g : /'/g;
    }
  }
}
