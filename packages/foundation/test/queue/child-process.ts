import { fileURLToPath } from 'node:url';
import { startNode } from '@tenonjs/tooling/sandbox';
import { afterTest } from './set-up.js';

export const runsIn = ({ stdout }) => stdout.match(/^(ran|failed) .*/gm) ?? [];

export function start(target, role, env = {}) {
  const started = startNode([fileURLToPath(new URL('fixtures/process.js', import.meta.url))], {
    env: { TARGET: JSON.stringify(target), ROLE: role, ...env },
  });
  afterTest(() => started.stop('SIGKILL'));
  return started;
}
