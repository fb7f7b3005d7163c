import { hasCsrfToken } from './csrf.js';
import { refusal, respond } from './responses.js';
import type { Site } from './site.js';

const LARGEST_FORM = 4096;

/** Retries or forgets one failed job, and sends the browser back to the list. */
export async function actOnFailedJob({ path, sources }: Site, request: Request): Promise<Response> {
  const form = await readForm(request);
  if (!hasCsrfToken(request, form.get('token'))) {
    throw refusal(403, 'E_CSRF_TOKEN_MISMATCH', 'The page has expired. Reload it, and try again.');
  }
  const [action, id] = [form.get('action'), form.get('id')];
  const queue = new Map(Object.entries(sources.queues ?? {})).get(form.get('connection') ?? '');
  if (!queue || !id || id.includes('\0') || (action !== 'retry' && action !== 'forget')) {
    throw refusal(
      400,
      'E_DASHBOARD_ACTION_INVALID',
      'An action needs a connection, an id, and retry or forget.',
    );
  }
  const outcome = (await queue[action](id)) ? action : 'gone';
  return respond(undefined, 303, { location: `${path}/queues?done=${outcome}` });
}

async function readForm(request: Request): Promise<URLSearchParams> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > LARGEST_FORM) throw refusal(413, 'E_BODY_TOO_LARGE', `A form may have ${LARGEST_FORM} bytes.`);
    chunks.push(chunk);
  }
  return new URLSearchParams(Buffer.concat(chunks).toString());
}
