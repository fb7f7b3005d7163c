import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { TenonError, type Token } from '@tenonjs/contracts';
import { frameworkToken, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { wholeNumber } from './errors.js';

export interface Hasher {
  make(password: string): Promise<string>;
  /** With no hash, or one that it cannot read, it works for as long as with a wrong password. */
  check(password: string, hash: string | null | undefined): Promise<boolean>;
  /** Whether the hash was made with other settings than today's. */
  needsRehash(hash: string): boolean;
}

export const Hasher: Token<Hasher> = frameworkToken('Hasher');

export interface HasherOptions {
  /** The binary logarithm of scrypt's N. Each step doubles time and memory. 15 by default, which is 32 MiB. */
  cost?: number | undefined;
  /** scrypt's p, which multiplies the time alone. 3 by default. */
  parallelization?: number | undefined;
}

interface Settings {
  readonly cost: number;
  readonly parallelization: number;
}

const FORMAT = /^\$scrypt\$v=1\$ln=([1-9]\d?),r=8,p=([1-9]\d?)\$([A-Za-z\d+/]{22})\$([A-Za-z\d+/]{43})$/;
const MOST_COST = 20;
const MOST_PARALLELIZATION = 16;
const LONGEST_PASSWORD = 1024;
/** Half of Node's thread pool, so that a flood of logins cannot stop file and DNS calls. */
const MOST_AT_ONCE = 2;

/** Hashes with scrypt, as `$scrypt$v=1$ln=15,r=8,p=3$<salt>$<hash>`. */
export function createHasher(options: HasherOptions = {}): Hasher {
  refuseUnknownOptions('createHasher()', options, ['cost', 'parallelization']);
  const settings: Settings = {
    cost: wholeNumber('cost', options.cost ?? 15, 1, MOST_COST),
    parallelization: wholeNumber('parallelization', options.parallelization ?? 3, 1, MOST_PARALLELIZATION),
  };

  return {
    async make(password) {
      refuseUnusable(password);
      const salt = randomBytes(16);
      const parts = [salt, await derive(password, salt, settings)].map((bytes) =>
        bytes.toString('base64').replaceAll('=', ''),
      );
      return `$scrypt$v=1$ln=${settings.cost},r=8,p=${settings.parallelization}$${parts.join('$')}`;
    },

    async check(password, hash) {
      if (typeof password !== 'string' || password.length > LONGEST_PASSWORD) return false;
      const stored = parse(hash);
      const derived = await derive(password, stored?.salt ?? Buffer.alloc(16), stored ?? settings);
      return stored !== undefined && timingSafeEqual(derived, stored.hash);
    },

    needsRehash(hash) {
      const stored = parse(hash);
      return stored?.cost !== settings.cost || stored.parallelization !== settings.parallelization;
    },
  };
}

function refuseUnusable(password: unknown): void {
  if (typeof password !== 'string' || password === '') {
    throw new TenonError('E_PASSWORD_INVALID', 'A password must be text that is not empty.', {
      status: 422,
      hint: 'Validate it first, with required|string.',
    });
  }
  if (password.length > LONGEST_PASSWORD) {
    throw new TenonError(
      'E_PASSWORD_TOO_LONG',
      `A password can have at most ${LONGEST_PASSWORD} characters.`,
      {
        status: 422,
        hint: 'Validate it first, with a max rule.',
      },
    );
  }
}

function parse(text: unknown): (Settings & { salt: Buffer; hash: Buffer }) | undefined {
  const [, cost, parallelization, salt, hash] = (typeof text === 'string' && FORMAT.exec(text)) || [];
  if (!salt || !hash || Number(cost) > MOST_COST || Number(parallelization) > MOST_PARALLELIZATION)
    return undefined;
  return {
    cost: Number(cost),
    parallelization: Number(parallelization),
    salt: Buffer.from(salt, 'base64'),
    hash: Buffer.from(hash, 'base64'),
  };
}

let running = 0;
const waiting: (() => void)[] = [];

async function derive(password: string, salt: Buffer, { cost, parallelization }: Settings): Promise<Buffer> {
  if (running < MOST_AT_ONCE) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    const options = { N: 2 ** cost, r: 8, p: parallelization, maxmem: 1024 * (2 ** cost + 1024) };
    // Normalised, since keyboards differ in how they spell an accented letter.
    return await new Promise((resolve, reject) =>
      scrypt(password.normalize('NFKC'), salt, 32, options, (error, key) =>
        error ? reject(error) : resolve(key),
      ),
    );
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}
