const REFUSALS = {
  E_LINK_INVALID: [403, 'Forbidden', 'The link is incomplete or was changed.'],
  E_LINK_EXPIRED: [403, 'Forbidden', 'The link has expired.'],
  E_FILE_NOT_FOUND: [404, 'Not Found', 'The file is no longer there.'],
  E_METHOD_NOT_ALLOWED: [405, 'Method Not Allowed', 'A link takes GET and HEAD.'],
  E_RANGE_NOT_SATISFIABLE: [416, 'Range Not Satisfiable', 'The range lies outside the file.'],
} as const;

/** A problem document (RFC 9457), which repeats nothing that the client sent. */
export function refusal(
  request: Request,
  code: keyof typeof REFUSALS,
  headers: Record<string, string> = {},
): Response {
  const [status, title, detail] = REFUSALS[code];
  const body =
    request.method === 'HEAD' ? null : JSON.stringify({ type: 'about:blank', title, status, detail, code });
  return new Response(body, {
    status,
    headers: {
      'content-type': 'application/problem+json',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...headers,
    },
  });
}
