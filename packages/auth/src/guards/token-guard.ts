import type { TokenStore } from '../access-tokens.js';
import type { Failure, Guard, GuardRequest, Identity } from '../guard.js';
import type { UserProvider } from '../user-provider.js';

export function tokenGuard(provider: string, users: UserProvider, tokens: TokenStore): Guard {
  async function identifyToken(token: string): Promise<Identity | Failure> {
    const record = await tokens.verify(token, provider);
    if (typeof record === 'string') return record;
    const user = await users.findById(record.userId);
    if (!user) return 'invalid';
    tokens.noteUse(record);
    return { user, abilities: record.abilities };
  }

  return {
    challenge: (failure) => (failure === 'missing' ? 'Bearer' : 'Bearer error="invalid_token"'),
    identifyToken,
    identify(request) {
      const token = bearerOf(request);
      return token === undefined ? 'missing' : identifyToken(token);
    },
    async logout(request) {
      const record = await tokens.verify(bearerOf(request), provider);
      if (typeof record !== 'string') await tokens.remove(record);
    },
  };
}

function bearerOf(request: GuardRequest): string | undefined {
  const header = request.header('authorization');
  return header && /^bearer(?: |$)/i.test(header) ? header.slice('bearer'.length).trim() : undefined;
}
