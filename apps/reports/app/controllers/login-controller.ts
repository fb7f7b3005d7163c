import { HttpError, type HttpContext, type HttpResponse } from '@tenonjs/http';
import { createValidator } from '@tenonjs/validation';

const credentials = createValidator({ tenant: 'required|string|max:63', password: 'required|string' });

export class LoginController {
  create(ctx: HttpContext): Promise<HttpResponse> {
    return ctx.view('login');
  }

  async store(ctx: HttpContext): Promise<HttpResponse> {
    const { tenant, password } = await ctx.validate(credentials);
    if (await ctx.auth.attempt({ slug: tenant.trim().toLowerCase(), password })) {
      return ctx.redirect(ctx.auth.intended(), 303);
    }
    // A browser is sent back to the form, with this message and what it had typed.
    const message = 'The tenant or the password is wrong.';
    throw new HttpError(422, message, { errors: { password: [message] } });
  }

  async destroy(ctx: HttpContext): Promise<HttpResponse> {
    await ctx.auth.logout();
    return ctx.redirect('/login', 303);
  }
}
