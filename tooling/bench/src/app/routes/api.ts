import type { Router } from '@tenonjs/http';
import { storeUser, UserController } from '../app/controllers/user-controller.js';
import { VisitController } from '../app/controllers/visit-controller.js';

export default (router: Router): void => {
  router.get('/json', () => ({ hello: 'world' }));
  router.post('/users', storeUser, [UserController, 'store']);
  router.get('/scoped', [VisitController, 'show']);
};
