import { TenonError, type Class, type SchemaOutput, type StandardSchema } from '@tenonjs/contracts';
import type { HttpContext } from './http-context.js';
import { HttpError } from './http-error.js';

const outputs = new WeakMap<FormRequest, unknown>();

/** Who may send a request and what it must hold. Name it in `injectMethods`, or as a route's `body` or `query`. */
export abstract class FormRequest {
  /** False ends the request with 403, before its body is read. */
  authorize(_ctx: HttpContext): boolean | Promise<boolean> {
    return true;
  }

  /** Return a validator that was built once, outside the class. */
  abstract rules(ctx: HttpContext): StandardSchema<unknown, unknown>;

  validated(): SchemaOutput<ReturnType<this['rules']>> {
    if (outputs.has(this)) return outputs.get(this);
    throw new TenonError('E_FORM_REQUEST_INVALID', `${this.constructor.name} has not validated a request.`, {
      hint: "List it in the controller's injectMethods, and if you bind it yourself, bind it as scoped.",
    });
  }
}

export function isFormRequest(value: unknown): value is Class<FormRequest> {
  return typeof value === 'function' && value.prototype instanceof FormRequest;
}

export async function validateForm(
  form: FormRequest,
  ctx: HttpContext,
  part: 'body' | 'query',
): Promise<unknown> {
  if (typeof form.rules !== 'function') {
    throw new TenonError('E_FORM_REQUEST_INVALID', `${form.constructor.name} has no method rules().`, {
      hint: 'Write rules() { return validator; }.',
    });
  }
  if (!(await form.authorize(ctx))) throw new HttpError(403, 'This action is not allowed.');
  const schema = form.rules(ctx);
  outputs.set(form, await (part === 'body' ? ctx.validate(schema) : ctx.validateQuery(schema)));
  return outputs.get(form);
}
