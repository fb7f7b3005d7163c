export type { HttpConfig } from './http-config.js';
export type { HttpContext, HttpResponse } from './http-context.js';
export { HttpError, type HttpErrorOptions } from './http-error.js';
export { HttpKernel, type HttpKernelOptions, type HttpServer } from './http-kernel.js';
export { createHttpKernel } from './create-http-kernel.js';
export type { HttpLimits } from './limits.js';
export { createRouter } from './routing/create-router.js';
export type { Middleware, Next } from './routing/middleware.js';
export { Router, type Route } from './routing/router.js';
