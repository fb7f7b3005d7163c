import { TenonError } from '@tenonjs/contracts';

const PART = /^[a-z][a-z\d _-]*$/i;
const MAX_LENGTH = 150;

/** What the user typed, such as `Admin/UserController`, in the forms that files and code need. */
export class Name {
  constructor(
    readonly folders: readonly string[],
    readonly words: readonly string[],
    readonly className = words.map(capitalize).join(''),
  ) {}

  static parse(text: string): Name {
    const parts = text.replace(/(\.test)?\.[jt]s$/, '').split(/[/\\]/);
    if (text.length > MAX_LENGTH || !parts.every((part) => PART.test(part))) {
      throw new TenonError(
        'E_NAME_INVALID',
        `"${text.slice(0, MAX_LENGTH)}" cannot name a file and its class.`,
        {
          hint: `Write up to ${MAX_LENGTH} characters, as in UserController or admin/user-controller. Start each part with a letter.`,
        },
      );
    }
    const last = parts.pop() ?? '';
    const folders = parts.map((part) => wordsOf(part).join('-'));
    // A name that is a class's already keeps its capitals, as in APIController.
    return new Name(folders, wordsOf(last), /^[A-Z][A-Za-z\d]*$/.test(last) ? last : undefined);
  }

  /** `admin/user-controller` */
  get path(): string {
    return [...this.folders, this.words.join('-')].join('/');
  }

  /** `admin.user-controller`: unlike the class's name, no other folder has it. */
  get id(): string {
    return this.path.replaceAll('/', '.');
  }

  get sentence(): string {
    return capitalize(this.words.join(' '));
  }

  get plural(): string {
    const singular = this.words.join('_');
    if (/(^|_)person$/.test(singular)) return singular.replace(/person$/, 'people');
    if (/(^|_)child$/.test(singular)) return `${singular}ren`;
    if (/[^aeiou]y$/.test(singular)) return `${singular.slice(0, -1)}ies`;
    if (/(ss|us|x|z|ch|sh)$/.test(singular)) return `${singular}es`;
    return singular.endsWith('s') ? singular : `${singular}s`;
  }

  without(lastWord: string): Name {
    if (this.words.length === 1 || this.words.at(-1) !== lastWord) return this;
    return new Name(this.folders, this.words.slice(0, -1), this.className.slice(0, -lastWord.length));
  }
}

function wordsOf(text: string): string[] {
  const spaced = text.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/([A-Z])([A-Z][a-z])/g, '$1 $2');
  return spaced.toLowerCase().match(/[a-z\d]+/g) ?? [];
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
