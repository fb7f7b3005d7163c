import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setEnvValue } from '@tenonjs/config';
import { Application, defineCommand, TenonError } from '@tenonjs/contracts';
import type { FoundationApplication } from '../application.js';

export const keyGenerate = defineCommand({
  name: 'key:generate',
  description: 'Write a new APP_KEY to .env, unless one is set',
  options: {
    force: { type: 'boolean', description: 'Replace the key; whatever it signed becomes invalid' },
    show: { type: 'boolean', description: 'Print a key and write nothing' },
  },
  inject: [Application],
  handle({ options, io }, app) {
    const key = `base64:${randomBytes(32).toString('base64')}`;
    if (options.show) return io.line(key);
    if (app.env.get('APP_KEY') && !options.force)
      return io.info('APP_KEY is set already; --force replaces it.');

    const file = app.path('.env');
    if (!existsSync(file)) {
      const example = app.path('.env.example');
      writeFileSync(file, existsSync(example) ? readFileSync(example) : '', { mode: 0o600, flag: 'wx' });
    }
    setEnvValue(file, 'APP_KEY', key);
    if ((app as FoundationApplication).reloadEnv().get('APP_KEY') !== key) {
      throw new TenonError('E_KEY_OVERRIDDEN', 'A new APP_KEY is in .env, but another one wins over it.', {
        hint: `Remove APP_KEY from .env.local, .env.${app.environment} and the real environment, or put a key from --show there.`,
      });
    }
    io.success('Wrote a new APP_KEY to .env.');
  },
});
