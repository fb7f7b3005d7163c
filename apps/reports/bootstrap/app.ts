import { defineApplication } from '@tenonjs/foundation';
import { AppServiceProvider } from '../app/providers/app-service-provider.js';

export default defineApplication({
  root: new URL('..', import.meta.url),
  providers: [AppServiceProvider],
  envSchema: {
    PORT: { type: 'integer', min: 0, max: 65_535, optional: true },
    IMPORT_MAX_BYTES: { type: 'integer', min: 1, optional: true },
  },
});
