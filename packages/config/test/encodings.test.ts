import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { writeFiles } from '@tenonjs/tooling/sandbox';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { loadEnv, setEnvValue } from '../src/index.js';
import { envFrom, failure, folder, sectionFrom, thrownBy } from './project.js';

const NAME = 'Café “5 €”';
const saved = (encoding, addBOM, lineEnd) => (text) =>
  iconv.encode(text.replaceAll('\n', lineEnd), encoding, { addBOM });

describe.each([
  ['UTF-8 with a mark', saved('utf8', true, '\n')],
  ['CRLF', saved('utf8', false, '\r\n')],
  ['CR', saved('utf8', false, '\r')],
  ['UTF-16LE with a mark', saved('utf-16le', true, '\r\n')],
  ['UTF-16BE with a mark', saved('utf-16be', true, '\n')],
  ['UTF-16LE', saved('utf-16le', false, '\r\n')],
  ['UTF-16BE', saved('utf-16be', false, '\n')],
  ['UTF-32LE with a mark', saved('utf-32le', true, '\n')],
  ['Windows-1252', saved('windows-1252', false, '\r\n')],
])('a file saved as %s', (_, save) => {
  test('reads like a clean one', async () => {
    const env = envFrom(save(`NAME=${NAME}\nTEXT="a\nb"\n`));
    expect([env.get('NAME'), env.get('TEXT'), env.warnings]).toEqual([NAME, 'a\nb', []]);
    const expected = { name: NAME, text: 'a\nb' };
    expect(await sectionFrom('app.yaml', save(`name: ${NAME}\ntext: |-\n  a\n  b\n`))).toEqual(expected);
    expect(await sectionFrom('app.json', save(JSON.stringify(expected, null, 2)))).toEqual(expected);
  });

  test('gives the line of a fault', () => {
    expect(thrownBy(() => envFrom(save('A=é\n\nbad\n')))).toMatchObject(failure('E_ENV_SYNTAX', ':3:'));
  });

  test('keeps every other byte when a variable is written', () => {
    const file = join(folder({ '.env': save(`# ${NAME}\nexport KEY = old # note\nLAST=1`) }), '.env');
    setEnvValue(file, 'KEY', 'base64:a+/=');
    setEnvValue(file, 'NEW', '9 €');
    expect(readFileSync(file)).toEqual(
      save(`# ${NAME}\nexport KEY = base64:a+/= # note\nLAST=1\nNEW='9 €'\n`),
    );
  });
});

describe('a file that cannot be trusted', () => {
  test.each([
    ['UTF-8 and Windows-1252', [Buffer.from('A=é\n'), Buffer.from('B=é\n', 'latin1')]],
    ['UTF-8 and appended UTF-16', [Buffer.from('A=123\n'), Buffer.from('B=2\r\n', 'utf16le')]],
    ['UTF-16 and appended UTF-8', [Buffer.from('\uFEFFA=1\n', 'utf16le'), Buffer.from('KEY=2\n')]],
  ])('is refused with the line when it mixes %s', (_, parts) => {
    expect(thrownBy(() => envFrom(Buffer.concat(parts)))).toMatchObject(
      failure('E_FILE_ENCODING', '.env:2:'),
    );
  });

  test.each([
    ['windows-1251', 'Магазин'],
    ['cp949', '상점 이름'],
  ])('gets a warning when it is in %s', (encoding, name) => {
    expect(envFrom(iconv.encode(`A=1\nB=${name}`, encoding)).warnings).toMatchObject([
      { line: 2, message: expect.stringContaining('another code page') },
    ]);
  });

  test('is refused when it is over 1 MiB or a folder', () => {
    expect(envFrom(`A=${'x'.repeat(2 ** 20 - 2)}`).get('A')).toHaveLength(2 ** 20 - 2);
    expect(thrownBy(() => envFrom('#'.repeat(2 ** 20 + 1))).code).toBe('E_FILE_TOO_LARGE');
    expect(thrownBy(() => loadEnv({ dir: folder({ '.env/x': '' }), env: {} })).code).toBe(
      'E_FILE_UNREADABLE',
    );
  });
});

describe('setEnvValue', () => {
  test('a value reads back exactly and disturbs no other, or is refused with the file unchanged', () => {
    const dir = folder();
    const file = join(dir, '.env');
    const unit = fc.constantFrom(
      'a',
      ' ',
      '"',
      "'",
      '`',
      '\\',
      '\\n',
      '\n',
      '\r',
      '#',
      '$',
      '${B}',
      '(null)',
      'é',
    );
    const after = `\nB=1 # '\nC="x"\nD='y'\n`;
    let written = 0;
    fc.assert(
      fc.property(
        fc.string({ unit, maxLength: 4 }),
        fc.constantFrom('A=', 'A="x\ny"', 'A=#c', 'A:'),
        (value, line) => {
          writeFiles(dir, { '.env': line + after });
          try {
            setEnvValue(file, 'A', value);
          } catch (error) {
            return error.code === 'E_ENV_VALUE_UNWRITABLE' && readFileSync(file, 'utf8') === line + after;
          }
          written++;
          const env = loadEnv({ dir, env: {}, onWarning() {} });
          expect(['A', 'B', 'C', 'D'].map((name) => env.get(name))).toEqual([value, '1', 'x', 'y']);
          return true;
        },
      ),
      { seed: 2026, numRuns: 400 },
    );
    expect(written).toBeGreaterThan(360);
  });

  test('changes the definition in force, and not a comment or the inside of another value', () => {
    const file = join(folder({ '.env': 'A=1\nA=2\n# A=3\nB="\nA=4\n"\n' }), '.env');
    setEnvValue(file, 'A', 'new');
    expect(readFileSync(file, 'utf8')).toBe('A=1\nA=new\n# A=3\nB="\nA=4\n"\n');
  });

  test('creates a private file, keeps the mode of one that exists, and follows a link', () => {
    const dir = folder();
    setEnvValue(join(dir, 'shared'), 'A', '1');
    expect(statSync(join(dir, 'shared')).mode & 0o777).toBe(0o600);
    chmodSync(join(dir, 'shared'), 0o640);
    symlinkSync('shared', join(dir, '.env'));
    setEnvValue(join(dir, '.env'), 'A', '2');
    expect(lstatSync(join(dir, '.env')).isSymbolicLink()).toBe(true);
    expect(statSync(join(dir, 'shared')).mode & 0o777).toBe(0o640);
    expect(readFileSync(join(dir, 'shared'), 'utf8')).toBe('A=2\n');
    expect(readdirSync(dir).sort()).toEqual(['.env', 'shared']);
  });

  test('refuses a name that would add a line, and a character that the encoding lacks', () => {
    const file = join(folder({ '.env': Buffer.from('A=é\n', 'latin1') }), '.env');
    expect(thrownBy(() => setEnvValue(file, 'A=1\nB', 'x')).code).toBe('E_ENV_INVALID');
    expect(thrownBy(() => setEnvValue(file, 'A', '東')).code).toBe('E_ENV_VALUE_UNWRITABLE');
    expect(readFileSync(file, 'latin1')).toBe('A=é\n');
  });
});
