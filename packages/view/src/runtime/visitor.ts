import { Authenticator, TenonError, type HttpRequest, type RequestAuth } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import type { RendererSettings } from '../renderer.js';

type Errors = Readonly<Record<string, readonly string[]>>;

/** What a template can ask about its request. Nothing is read until it asks. */
export class Visitor {
  readonly #request: HttpRequest | undefined;
  readonly #gate: RendererSettings['gate'];

  constructor(request: HttpRequest | undefined, gate: RendererSettings['gate']) {
    this.#request = request;
    this.#gate = gate;
  }

  csrfToken(): string {
    const session = this.#request?.state.session;
    if (session) return session.csrfToken();
    throw new TenonError('E_VIEW_SESSION_MISSING', 'A CSRF token needs a session, and there is none.', {
      hint: "Render the view in a route that has the 'web' middleware.",
    });
  }

  old(path: string, fallback?: unknown): unknown {
    return this.#request?.state.session?.old(path) ?? fallback;
  }

  session(key: string, fallback?: unknown): unknown {
    return this.#request?.state.session?.get(key) ?? fallback;
  }

  errors(): Errors {
    return this.#request?.state.session?.errors() ?? {};
  }

  firstError(field: string): string | undefined {
    const errors = this.errors();
    return Object.hasOwn(errors, field) ? errors[field]?.[0] : undefined;
  }

  auth(): Pick<RequestAuth, 'user' | 'guard'> {
    return this.#request?.state.auth ?? { user: undefined, guard: undefined };
  }

  /** What `auth` is inside an `@auth` block, or undefined for a guest. A named guard's user stays in the block. */
  async login(guard?: string): Promise<Visitor['auth'] | undefined> {
    if (!this.#request) return undefined;
    const { app } = currentContext();
    // A public page has no auth middleware, so nobody may have asked the guard yet.
    const auth =
      this.#request.state.auth ??
      (app?.has(Authenticator) ? app.make(Authenticator).forRequest(this.#request) : undefined);
    const user = await (guard === undefined ? auth?.identify() : auth?.userOf(guard));
    return user && (() => ({ user, guard: guard ?? auth?.guard }));
  }

  can(ability: string, ...subjects: unknown[]): Promise<boolean> {
    const gate = this.#gate?.();
    if (gate) return gate.allows(ability, ...subjects);
    throw new TenonError('E_VIEW_GATE_MISSING', '@can needs a gate, and there is none.', {
      hint: 'Give the renderer a gate option, or bind Gate.',
    });
  }
}
