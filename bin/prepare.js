// When npm installs this repository into another project, builds the tarballs that `tenon new` hands out.
// An install in the workspace itself does nothing here.
import { execSync } from 'node:child_process';
import { existsSync, realpathSync, rmSync } from 'node:fs';
import { sep } from 'node:path';

const { INIT_CWD = '.', TENON_PREPARING, npm_config_user_agent: client = '' } = process.env;
const isFromOutside = !(realpathSync(INIT_CWD) + sep).startsWith(realpathSync('.') + sep);

if (isFromOutside && client.startsWith('npm/') && !TENON_PREPARING) {
  // npm has just installed the root's tools in its own layout, which pnpm cannot take over.
  if (existsSync('node_modules/.package-lock.json')) rmSync('node_modules', { recursive: true });

  // These describe the other project's install. The registry and the cache still apply.
  const foreign = /^(npm_config_(global|location|(local_)?prefix|omit|only|production)|NODE_ENV)$/i;
  const inherited = Object.entries(process.env).filter(([name]) => !foreign.test(name));
  const env = { ...Object.fromEntries(inherited), CI: 'true', TENON_PREPARING: '1' };
  const parts = '--filter "./packages/*" --filter @tenonjs/tooling';
  for (const command of [
    `npm run -s pnpm -- --filter . ${parts} install --no-frozen-lockfile`,
    `npm run -s build -- ${parts}`,
    'node tooling/dist/pack/main.js',
  ]) {
    execSync(command, { env, stdio: 'inherit' });
  }
}
