import { createHash } from 'node:crypto';
import { TenonError, type AuthUser, type Session } from '@tenonjs/contracts';
import { idOf } from '../errors.js';
import type { Guard, GuardRequest } from '../guard.js';
import { passwordOf, type UserProvider } from '../user-provider.js';

interface Login {
  readonly v: 1;
  readonly id: string;
  /** A digest of the password's hash, so that a new password ends the login. */
  readonly stamp: string;
}

export function sessionGuard(name: string, users: UserProvider): Guard {
  const key = `_auth.${name}`;
  const stampOf = (user: AuthUser): string =>
    createHash('sha256')
      .update(passwordOf(users, user) ?? '')
      .digest('base64url');

  function sessionOf({ session }: GuardRequest): Session {
    if (session) return session;
    throw new TenonError(
      'E_SESSION_MISSING',
      `The guard "${name}" needs a session, and the request has none.`,
      {
        hint: 'Give the route the web middleware, or pass the session to forRequest().',
      },
    );
  }

  return {
    challenge: () => 'Session',

    async identify({ session }) {
      const login = session?.get(key) as Login | undefined;
      if (!session || login?.v !== 1) return 'missing';
      const user = await users.findById(login.id);
      if (user && stampOf(user) === login.stamp) return { user };
      session.invalidate();
      return user ? 'expired' : 'invalid';
    },

    login(request, user) {
      const session = sessionOf(request);
      const login: Login = { v: 1, id: idOf(user), stamp: stampOf(user) };
      const earlier = session.get(key) as Login | undefined;
      // A guest's basket carries over. Another user's data does not.
      if (earlier && earlier.id !== login.id) session.invalidate();
      else session.regenerate();
      session.put(key, login);
    },

    logout: (request) => sessionOf(request).invalidate(),
  };
}
