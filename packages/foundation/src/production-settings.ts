import { statSync } from 'node:fs';
import type { Application, Diagnosis } from '@tenonjs/contracts';

const KEY_BYTES = 32;

export function checkProductionSettings(app: Application): Diagnosis[] {
  const findings: Diagnosis[] = [];
  const flag = (level: Diagnosis['level'], message: string, hint: string): void => {
    findings.push({ level, subject: 'production', message, hint });
  };

  if (app.config.bool('app.debug')) {
    flag('error', 'Debug is on, so clients see stack traces.', 'Set APP_DEBUG=false.');
  }
  const key = app.config.string('app.key', '');
  if (key === '') flag('error', 'APP_KEY is not set.', 'Run: tenon key:generate');
  else if (keyBytes(key) < KEY_BYTES) {
    flag('error', `APP_KEY is shorter than ${KEY_BYTES} bytes.`, 'Run: tenon key:generate --force');
  }
  if (/^http:/i.test(app.config.string('app.url', ''))) {
    flag('warning', 'APP_URL is not https.', 'Serve the application behind TLS.');
  }
  for (const name of ['.env', '.env.local', '.env.production']) {
    const mode = statSync(app.path(name), { throwIfNoEntry: false })?.mode ?? 0;
    if (process.platform !== 'win32' && mode & 0o006) {
      flag('warning', `${name} is open to every user of this machine.`, `Run: chmod 600 ${name}`);
    }
  }
  return findings.length > 0
    ? findings
    : [{ level: 'ok', subject: 'production', message: 'No unsafe setting found.' }];
}

function keyBytes(key: string): number {
  return key.startsWith('base64:')
    ? Buffer.from(key.slice('base64:'.length), 'base64').length
    : Buffer.byteLength(key);
}
