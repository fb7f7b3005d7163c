import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { describe, expect, test } from '@jest/globals';
import { describeWithChromium, launchChromium } from '@tenonjs/tooling/browser';

const PAGE = `<!doctype html>
<script type="importmap">{ "imports": { "@tenonjs/contracts": "/contracts/dist/index.js" } }</script>
<form><input name="email" value="nope"><input name="age" value="41"><input type="file" name="file"><button>Send</button></form><output></output>
<script type="module">
  import { createValidator, isEmail } from '/validation/dist/index.js';
  const signup = createValidator({ 'email*': isEmail, age: 'required|integer|min:18' });
  window.judgePictures = async () => {
    const canvas = new OffscreenCanvas(300, 200);
    canvas.getContext('2d').fillRect(0, 0, 9, 9);
    const files = await Promise.all(['png', 'jpeg', 'webp'].map(async (type) =>
      new File([await canvas.convertToBlob({ type: 'image/' + type })], 'picture')));
    const { checkAsync } = createValidator({ file: 'image|dimensions:width=300,height=200|required' });
    const results = await Promise.all(files.map((file) => checkAsync({ file })));
    const unchosen = Object.fromEntries(new FormData(document.forms[0]));
    return [...results, createValidator({ file: 'required' }).check(unchosen)].map(({ ok }) => ok);
  };
  document.forms[0].onsubmit = (event) => {
    event.preventDefault();
    const { data, errors } = signup.check(Object.fromEntries(new FormData(event.target)));
    document.querySelector('output').textContent = JSON.stringify(data ?? errors);
  };
</script>`;

describeWithChromium(describe)('in a browser', () => {
  test('the built package validates a form in Chromium, with no bundler', async () => {
    const server = createServer(({ url }, response) => {
      if (!/^\/(?:contracts|validation)\/dist\/[\w/-]+\.js$/.test(url))
        return void response.setHeader('content-type', 'text/html').end(PAGE);
      readFile(new URL(`../..${url}`, import.meta.url)).then(
        (code) => response.setHeader('content-type', 'text/javascript').end(code),
        () => response.writeHead(404).end(),
      );
    });
    const browser = await launchChromium();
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
      // The browser's own encoders make the pictures, and a file input with no choice makes the empty file.
      expect(await page.evaluate('judgePictures()')).toEqual([true, true, true, false]);
    } finally {
      await browser.close();
      server.close();
    }
  }, 120_000);
});
