/** The files of a small built package, for `temporaryFolders`. */
export function fixturePackage(id, files = {}, manifest = {}) {
  const all = {
    'package.json': JSON.stringify({
      name: `@tenonjs/${id}`,
      version: '1.0.0',
      license: 'MIT',
      type: 'module',
      files: ['dist'],
      exports: { '.': entry('index') },
      ...manifest,
    }),
    'dist/index.js': 'export const answer = 42;',
    'dist/index.d.ts': 'export declare const answer: number;',
    'README.md': readme(id, 'console.log(answer); // 42'),
    ...files,
  };
  return {
    LICENSE: 'The licence',
    ...Object.fromEntries(Object.entries(all).map(([file, text]) => [`packages/${id}/${file}`, text])),
  };
}

export function entry(name) {
  return { types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` };
}

export function readme(id, code, { language = 'ts', companions = '' } = {}) {
  return [
    `\`\`\`sh\nnpm install @tenonjs/${id} ${companions}\n\`\`\``,
    `\`\`\`${language}\nimport { answer } from '@tenonjs/${id}';\n${code}\n\`\`\``,
  ].join('\n\n');
}
