import { Container } from '@tenonjs/contracts';
import { HttpError, type HttpContext, type HttpResponse, type Next } from '@tenonjs/http';
import { ApiToken } from '../models/api-token.js';

export class AuthenticateTenant {
  static inject = [Container] as const;

  constructor(private readonly container: Container) {}

  async handle(ctx: HttpContext, next: Next): Promise<HttpResponse> {
    const token = ctx.bearerToken();
    const tenant = token && (await ApiToken.ownerOf(token));
    if (!tenant) {
      throw new HttpError(401, 'Send a valid API token as "Authorization: Bearer <token>".', {
        headers: { 'WWW-Authenticate': 'Bearer' },
      });
    }
    return this.container.withContext(tenant, next);
  }
}
