import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Terminal } from './terminal.js';

const route = (path: string, handler: string): string =>
  `import type { Application } from '@tenonjs/contracts';
import type { Router } from '@tenonjs/http';

export default (router: Router, app: Application): void => void router.get('${path}', ${handler});
`;

/** Runs the five commands in the new application that is the terminal's folder. */
export async function useApplication(terminal: Terminal): Promise<void> {
  const file = (name: string): string => join(terminal.folder, name);
  await terminal.run('npm install');
  assert.match(await terminal.run('npm test'), /pass 1\b/);
  await assert.rejects(terminal.run('npm start'), /E_BUILD_MISSING/);

  const mode = "() => [app.environment, app.config.bool('app.debug'), import.meta.url.split('.').pop()]";
  writeFileSync(file('routes/mode.ts'), route('/mode', mode));
  await terminal.run('npm run build');
  await terminal.serve('npm start');
  await terminal.waitFor('/mode', /\["production",false,"js"\]/);
  await saveNote(terminal);
  await terminal.stop();

  // From here on `dist` is stale. Without the database, dev has to migrate too.
  rmSync(file('storage'), { recursive: true });
  await terminal.run('npx tenon make:command Greet');
  assert.match(await terminal.run('npx tenon app:greet'), /Done/);
  await terminal.serve('npm run dev');
  await terminal.waitFor('/mode', /\["local",true,"ts"\]/);
  await saveNote(terminal);
  const routes = readFileSync(file('routes/web.ts'), 'utf8');
  writeFileSync(file('routes/web.ts'), routes.replace('Welcome to Tenon', 'Edited'));
  await terminal.waitFor('/', /Edited/);
  writeFileSync(file('routes/added.ts'), route('/added', "() => 'A new file'"));
  await terminal.waitFor('/added', /A new file/);
  await terminal.stop();

  rmSync(file('routes/mode.ts'));
  await terminal.run('npm run build');
  assert.ok(!existsSync(file('dist/routes/mode.js')), 'The build kept the output of a deleted file.');
}

async function saveNote(terminal: Terminal): Promise<void> {
  const post = (body: string): Promise<Response> =>
    fetch(`${terminal.url}/notes`, { method: 'POST', body: new URLSearchParams({ body }) });
  const response = await post('Measure twice, cut once');
  assert.equal(response.status, 201, await response.text());
  assert.ok(response.headers.has('x-request-id'), 'The answer has no request id.');
  assert.equal((await post('')).status, 422);
  await terminal.waitFor('/', /"words":4/);
}
