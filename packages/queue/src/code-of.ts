export function codeOf(error: unknown): unknown {
  return (Object(error) as { code?: unknown }).code;
}
