import { defineCommand, type Command } from '@tenonjs/contracts';
import { HttpKernel } from '../http-kernel.js';

export const openapiPrint: Command = defineCommand({
  name: 'openapi:print',
  description: 'Print the OpenAPI document of the routes, as JSON',
  inject: [HttpKernel],
  async handle({ io }, kernel) {
    io.line(JSON.stringify(await kernel.openapi(), undefined, 2));
  },
});
