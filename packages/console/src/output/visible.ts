// Control characters, and the marks that reorder or break the text around them.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_FORMS: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function spell(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  return SHORT_FORMS[character] ?? (hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`);
}

/** Spells out whatever a terminal would obey. Line ends and tabs stay. */
export function visible(text: string): string {
  return String(text)
    .replaceAll('\r\n', '\n')
    .replace(UNSAFE, (character) =>
      character === '\n' || character === '\t' ? character : spell(character),
    );
}

/** The same for text that must stay on one line. */
export function visibleOnOneLine(text: string): string {
  return String(text).replace(UNSAFE, spell);
}
