/** Money is whole cents everywhere else, and becomes decimal text only here. */
export function formatCents(cents: bigint | number): string {
  const digits = cents.toString().padStart(3, '0');
  return `${digits.slice(0, -2)}.${digits.slice(-2)}`;
}
