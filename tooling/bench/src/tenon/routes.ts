import { createHttpKernel, createRouter } from '@tenonjs/http';
import { addRoutes } from '../many-routes/routes/api.js';
import type { Workload } from '../workload.js';

/** Ends with a request, since the routes are compiled for the first one. */
export const build = ({ size }: { size: number }): Workload => ({
  items: size,
  async operation() {
    const router = createRouter();
    addRoutes(router, size);
    const response = await createHttpKernel({ router }).fetch(
      new Request(`http://localhost/things${size - 1}/7`),
    );
    const { route } = (await response.json()) as { route: number };
    return { missing: size - 1 - route };
  },
});
