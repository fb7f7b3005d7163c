import { TenonError, type HttpMiddleware, type HttpRequest, type RequestAuth } from '@tenonjs/contracts';
import type { AbilityGate } from './gate.js';
import type { Guards } from './guards.js';
import { INTENDED, isLocalPath } from './request-auth.js';

export type AuthAlias = 'auth' | 'auth.optional' | 'guest' | 'can' | 'abilities' | 'ability';

interface Surroundings {
  readonly guards: Guards;
  readonly gate: AbilityGate;
  readonly loginPath: string | null;
  readonly homePath: string;
  readonly authOf: (request: HttpRequest) => RequestAuth;
}

export function authMiddleware({
  guards,
  gate,
  loginPath,
  homePath,
  authOf,
}: Surroundings): Record<AuthAlias, HttpMiddleware> {
  // Named outright, so that a user whom another guard has recognised does not count.
  const orDefault = (names: string[]): string[] => (names.length > 0 ? names : [guards.defaultName]);

  const needsAbilities =
    (alias: string, quantifier: 'every' | 'some'): HttpMiddleware =>
    async (request, next, ...abilities) => {
      if (abilities.length === 0)
        throw misuse(alias, 'names no ability', `Write ${alias}:orders.read,orders.write.`);
      const auth = authOf(request);
      await auth.authenticate();
      if (abilities[quantifier]((ability) => auth.tokenCan(ability))) return next();
      request.setHeader('WWW-Authenticate', 'Bearer error="insufficient_scope"');
      const needed = abilities.join(quantifier === 'every' ? ' and ' : ' or ');
      throw new TenonError('E_TOKEN_ABILITY_MISSING', `The token needs the ability ${needed}.`, {
        status: 403,
        hint: 'Create a token that has it.',
      });
    };

  return {
    async auth(request, next, ...given) {
      const names = orDefault(given);
      try {
        await authOf(request).authenticate(...names);
      } catch (error) {
        const canLogIn =
          loginPath !== null && request.state.session && (error as TenonError).code === 'E_UNAUTHENTICATED';
        if (!canLogIn || !request.wantsHtml() || !guards.anyLogsIn(names)) throw error;
        rememberIntended(request);
        return redirect(request, loginPath);
      }
      return next();
    },

    async 'auth.optional'(request, next, ...names) {
      await authOf(request).identify(...orDefault(names));
      return next();
    },

    async guest(request, next, ...names) {
      return (await authOf(request).identify(...orDefault(names))) ? redirect(request, homePath) : next();
    },

    async can(request, next, ability, ...parameters) {
      if (!ability)
        throw misuse('can', 'names no ability', 'Write can:update,post for the route parameter :post.');
      const user = await authOf(request).identify();
      const subjects: unknown[] = [];
      for (const name of parameters) {
        const isParameter =
          Object.hasOwn(request.params, name) ||
          new RegExp(`:${name.replaceAll(/\W/g, '')}\\b`).test(request.route ?? '');
        const subject = isParameter
          ? ((await request.boundModel(name)) ?? request.params[name])
          : gate.classNamed(name);
        if (!isParameter && !subject) {
          throw misuse(
            'can',
            `names "${name}"`,
            'Name a parameter of the route, or a class that has a policy.',
          );
        }
        subjects.push(subject);
      }
      await gate.forUser(user).authorize(ability, ...subjects);
      return next();
    },

    abilities: needsAbilities('abilities', 'every'),
    ability: needsAbilities('ability', 'some'),
  };
}

/** Only a path is kept, so a forged `Host` cannot send anyone to another site. */
function rememberIntended(request: HttpRequest): void {
  if (request.method !== 'GET' || !URL.canParse(request.url)) return;
  const { pathname, search } = new URL(request.url);
  if (isLocalPath(pathname + search)) request.state.session?.put(INTENDED, pathname + search);
}

function redirect(request: HttpRequest, to: string): unknown {
  return request.redirect(to, request.method === 'GET' || request.method === 'HEAD' ? 302 : 303);
}

function misuse(alias: string, fault: string, hint: string): TenonError {
  return new TenonError('E_MIDDLEWARE_INVALID', `The middleware ${alias} ${fault}.`, { hint });
}
