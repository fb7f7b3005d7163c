import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find(existsSync);
const MISSING = 'Chromium is not on PATH. Install it with: sudo apt-get install chromium';
const isSkipped = !executablePath && process.env.TENON_REQUIRE_SERVERS !== '1';
if (isSkipped) process.stderr.write(`Skipping the browser test. ${MISSING}\n`);

const PAGE = `<!doctype html>
<script type="importmap">{ "imports": { "@tenonjs/contracts": "/contracts/dist/index.js" } }</script>
<form><input name="email" value="nope"><input name="age" value="41"><button>Send</button></form><output></output>
<script type="module">
  import { createValidator, isEmail } from '/validation/dist/index.js';
  const signup = createValidator({ 'email*': isEmail, age: 'required|integer|min:18' });
  document.forms[0].onsubmit = (event) => {
    event.preventDefault();
    const { data, errors } = signup.check(Object.fromEntries(new FormData(event.target)));
    document.querySelector('output').textContent = JSON.stringify(data ?? errors);
  };
</script>`;

(isSkipped ? describe.skip : describe)('in a browser', () => {
  test('the built package validates a form in Chromium, with no bundler', async () => {
    if (!executablePath) throw new Error(MISSING);
    const { chromium } = await import('playwright-core');
    const server = createServer(({ url }, response) => {
      if (!/^\/(?:contracts|validation)\/dist\/[\w/-]+\.js$/.test(url))
        return void response.setHeader('content-type', 'text/html').end(PAGE);
      readFile(new URL(`../..${url}`, import.meta.url)).then(
        (code) => response.setHeader('content-type', 'text/javascript').end(code),
        () => response.writeHead(404).end(),
      );
    });
    const browser = await chromium.launch({
      executablePath,
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--no-first-run',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
      ],
    });
    try {
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      await page.click('button');
      expect(await page.textContent('output')).toBe(
        '{"email":["The email field must be an email address."]}',
      );
      await page.fill('[name=email]', 'ada@shop.example');
      await page.click('button');
      expect(await page.textContent('output')).toBe('{"email":"ada@shop.example","age":41}');
    } finally {
      await browser.close();
      server.close();
    }
  }, 120_000);
});
