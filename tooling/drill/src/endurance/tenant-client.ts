const LONGEST_WAIT_MS = 60_000;

/** Follows no redirect, so nothing is sent beyond the drill's own servers. */
export function visit(url: string, init: RequestInit = {}): Promise<Response> {
  return fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(LONGEST_WAIT_MS), ...init });
}

function cookieOf(response: Response): string {
  return response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');
}

/** A tenant of the sample app, talking to one of its servers. */
export class TenantClient {
  readonly #headers: Record<string, string>;

  constructor(
    readonly url: string,
    token: string,
  ) {
    this.#headers = { authorization: `Bearer ${token}` };
  }

  async api<T>(path: string, init: RequestInit = {}): Promise<T> {
    const response = await visit(`${this.url}/api${path}`, { headers: this.#headers, ...init });
    if (!response.ok) throw new Error(`${path} gave ${response.status}: ${await response.text()}`);
    return (await response.json()) as T;
  }

  async upload(csv: string): Promise<number> {
    const body = new FormData();
    body.set('file', new File([csv], 'sales.csv'));
    return (await this.api<{ id: number }>('/imports', { method: 'POST', body })).id;
  }

  /** Fills in the form, and gives the session's cookie. */
  async logIn(tenant: string, password: string): Promise<string> {
    const form = await visit(`${this.url}/login`);
    const token = /name="_token" value="([^"]+)"/.exec(await form.text())?.[1] ?? '';
    const response = await visit(`${this.url}/login`, {
      method: 'POST',
      headers: { cookie: cookieOf(form) },
      body: new URLSearchParams({ _token: token, tenant, password }),
    });
    if (response.status !== 303)
      throw new Error(`The login gave ${response.status}: ${await response.text()}`);
    return cookieOf(response);
  }

  /** Gives a function that tells how often an event has come so far. The stream ends with its server. */
  async listen(channel: string): Promise<(event: string) => number> {
    const url = `${this.url}/broadcasting?channel=${channel}`;
    const response = await visit(url, { headers: this.#headers, signal: null });
    if (!response.ok) throw new Error(`The event stream gave ${response.status}: ${await response.text()}`);
    let text = '';
    const keep = new WritableStream<string>({ write: (chunk) => void (text += chunk) });
    // A stream that breaks shows as events that never came.
    response.body
      ?.pipeThrough(new TextDecoderStream())
      .pipeTo(keep)
      .catch(() => {});
    return (event) => text.split(`event: ${event}\n`).length - 1;
  }
}
