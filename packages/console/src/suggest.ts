const MOST_SUGGESTIONS = 8;

/** "Did you mean ...? " with a space after it, or nothing when no candidate is close. */
export function didYouMean(typed: string, candidates: readonly string[]): string {
  const found = closest(typed.toLowerCase(), candidates).slice(0, MOST_SUGGESTIONS);
  if (found.length === 0) return '';
  return `Did you mean ${found.length > 1 ? 'one of ' : ''}${found.join(', ')}? `;
}

function closest(typed: string, candidates: readonly string[]): string[] {
  const letters = typed.replace(/^-+/, '').length;
  const allowed = Math.min(3, Math.max(letters > 2 ? 1 : 0, Math.floor(letters / 3)));
  const nearest = (partsOf: (candidate: string) => string[]): string[] => {
    const scores = candidates.map((candidate) =>
      Math.min(...partsOf(candidate.toLowerCase()).map((part) => distance(typed, part, allowed))),
    );
    const best = Math.min(...scores);
    return best > allowed ? [] : candidates.filter((_, index) => scores[index] === best);
  };
  const started = candidates.filter((candidate) => letters > 1 && candidate.toLowerCase().startsWith(typed));
  const tiers = [started, nearest((whole) => [whole]), nearest((whole) => whole.split(':'))];
  return (tiers.find((tier) => tier.length > 0) ?? []).sort();
}

/** Edits between two words, where swapping two neighbours is one. */
function distance(from: string, to: string, allowed: number): number {
  if (Math.abs(from.length - to.length) > allowed) return Infinity;
  const rows = [Array.from({ length: to.length + 1 }, (_, index) => index)];
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Infinity;
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= to.length; j++) {
      const replace = at(i - 1, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1);
      const swap = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replace, swap));
    }
  }
  return at(from.length, to.length);
}
