import { TenonError } from '@tenonjs/contracts';
import type { Markup } from './markup/html.js';

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'no-store',
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  // With no-referrer a browser would send its forms with `Origin: null`.
  'referrer-policy': 'same-origin',
};

export function respond(
  body: Markup | string | undefined,
  status: number,
  headers: Readonly<Record<string, string>> = {},
): Response {
  return new Response(body?.toString() ?? null, { status, headers: { ...HEADERS, ...headers } });
}

export function refusal(status: number, code: string, message: string): TenonError {
  return new TenonError(code, message, { status });
}
