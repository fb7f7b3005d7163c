import { createHmac, hkdfSync, timingSafeEqual } from 'node:crypto';
import { TenonError } from '@tenonjs/contracts';
import { invalidOption } from './errors.js';

const VALUE = /^v1\.([\w-]{43})\.([\w-]{43})$/;
const SHORTEST_KEY = 32;

/** Makes and opens the cookie's value, `v1.<id>.<signature>`. */
export class CookieSigner {
  /** The current one first. */
  readonly #keys: Buffer[];

  constructor(key: unknown, previousKeys: unknown = []) {
    if (typeof key !== 'string' || key.length < SHORTEST_KEY) {
      const fault = key ? `is shorter than ${SHORTEST_KEY} characters` : 'is not set';
      throw new TenonError('E_SESSION_SECRET_INVALID', `The key that signs session cookies ${fault}.`, {
        hint: 'Run tenon key:generate. Without an application, pass a random secret as the key option.',
      });
    }
    if (!Array.isArray(previousKeys) || !previousKeys.every((old) => typeof old === 'string' && old !== '')) {
      throw invalidOption('previousKeys', 'a list of the earlier keys, none of them empty');
    }
    // Derived, so that nothing else that is signed with the application's key can pass for a cookie.
    this.#keys = [key, ...(previousKeys as string[])].map((secret) =>
      Buffer.from(hkdfSync('sha256', secret, '', 'tenon.session.cookie', 32)),
    );
  }

  sign(id: string): string {
    return `v1.${id}.${signatureOf(id, this.#keys[0]!)}`;
  }

  open(value: string | undefined): { id: string; needsSigning: boolean } | undefined {
    const [, id, signature] = VALUE.exec(value ?? '') ?? [];
    if (id === undefined) return undefined;
    const index = this.#keys.findIndex((key) => isSameSecret(signature, signatureOf(id, key)));
    return index < 0 ? undefined : { id, needsSigning: index > 0 };
  }
}

export function isSameSecret(given: unknown, expected: string): boolean {
  if (typeof given !== 'string' || Buffer.byteLength(given) !== expected.length) return false;
  return timingSafeEqual(Buffer.from(given), Buffer.from(expected));
}

function signatureOf(id: string, key: Buffer): string {
  return createHmac('sha256', key).update(`v1.${id}`).digest('base64url');
}
