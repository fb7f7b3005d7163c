import { Container } from '@tenonjs/contracts';
import type { HttpContext, HttpResponse, Next } from '@tenonjs/http';

/** Goes after `auth`. From here on, whatever is injected belongs to the tenant who is logged in. */
export class EnterTenant {
  static inject = [Container] as const;

  constructor(private readonly container: Container) {}

  handle(ctx: HttpContext, next: Next): Promise<HttpResponse> {
    return this.container.withContext(ctx.auth.user, next);
  }
}
