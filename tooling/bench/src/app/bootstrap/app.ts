import { defineApplication } from '@tenonjs/foundation';
import { Users } from '../app/services/users.js';
import { Visit } from '../app/services/visit.js';

export default defineApplication({
  root: new URL('..', import.meta.url),
  providers: [
    {
      register(app) {
        app.singleton(Users);
        app.scoped(Visit);
      },
    },
  ],
});
