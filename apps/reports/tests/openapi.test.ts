import { copyFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, test } from '@jest/globals';
import { Auth } from '@tenonjs/foundation/facades';
import { check } from '@tenonjs/testing';
import { runNode, temporaryFolders } from '@tenonjs/tooling/sandbox';
import { importAndReport } from './fixtures/generated-client.js';
import { csv, inApp, newTenant, serve } from './set-up.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const newFolder = temporaryFolders(afterAll);

// In debug mode every answer is also checked against its declared schema.
test(
  'a client that is generated from /openapi.json compiles, and calls the API',
  inApp({ env: { APP_DEBUG: 'true' } }, async (t) => {
    const url = await serve(t);
    const cwd = newFolder();
    symlinkSync(here('../node_modules'), join(cwd, 'node_modules'));
    copyFileSync(here('fixtures/generated-client.ts'), join(cwd, 'client.ts'));
    writeFileSync(join(cwd, 'openapi.json'), (await t.http.get('/openapi.json')).assertOk().text());

    for (const command of [
      'openapi-typescript/bin/cli.js openapi.json --output api.d.ts',
      'typescript/bin/tsc client.ts --noEmit --strict --skipLibCheck --target es2022 --module preserve',
    ]) {
      const { code, stdout, stderr } = await runNode(`node_modules/${command}`.split(' '), { cwd });
      check(code === 0 ? '' : `${command}: ${stdout}${stderr}`).equals('');
    }

    const { plainTextToken } = await Auth.tokens.create((await newTenant(t)).tenant);
    const file = new File([csv('1,2024-01-01,Peru,Saw,2,0.99', '2,never,Peru,Saw,1,1')], 'sales.csv');
    check(await importAndReport(url, plainTextToken, file, () => t.workQueue())).deepEquals({
      status: 'finished',
      product: 'Saw',
      revenue: '1.98',
      refusal: 'E_VALIDATION_FAILED',
    });
  }),
  120_000,
);
