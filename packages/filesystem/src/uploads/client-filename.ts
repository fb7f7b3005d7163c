const LONGEST_NAME = 255;
const EXTENSION = /\.[^.]{1,16}$/;
// Also line separators, and the marks that reverse text, with which "fdp.exe" shows as "exe.pdf".
const CONTROLS = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** The name that the client gave a file, fit to store and show. It is never used as a path. */
export function cleanFilename(given: string): string {
  // Browsers escape these three characters in a name, and no others.
  const unescaped = given.replace(/%(?:22|0D|0A)/g, decodeURIComponent);
  const name = (unescaped.split(/[/\\]/).at(-1) ?? '').replace(CONTROLS, '').normalize('NFC').trim();
  if (name === '' || name === '.' || name === '..') return 'upload';
  if (name.length <= LONGEST_NAME) return name;
  const extension = EXTENSION.exec(name)?.[0] ?? '';
  // The cut may have split a character in two.
  return name.slice(0, LONGEST_NAME - extension.length).replace(CONTROLS, '') + extension;
}
