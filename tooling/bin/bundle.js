// Node and jest pay for each file they load, so a published package's modules are joined into a few
// files. Classes keep their names, nothing is minified, and what the source imports lazily stays lazy.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { rolldown } from 'rolldown';
import { Visitor } from 'rolldown/utils';

/** Files that are reached by their path, and not through `exports`. */
const OTHER_ENTRIES = {
  '@tenonjs/dashboard': ['browser/live'],
  '@tenonjs/foundation': ['command-line', 'new/run-new', 'provider'],
};
/** Inversify is 250 files that a synchronous `make()` cannot wait for. The other is the compiler's helpers. */
const INLINED = /^(?:inversify$|@oxc-project\/runtime\/)/;
const LIBRARIES = 'chunks/libraries.js';
const DIST_MARK = '__DIST__/';

const SOURCE = resolve('src') + sep;
const isOwn = (id) => id.startsWith(SOURCE);
const isLibrary = (id) => isAbsolute(id) && !isOwn(id);

/** Gives the JavaScript of the package in the current folder, as texts by their path in `dist`. */
export async function bundle(manifest) {
  const names = Object.values(manifest.exports)
    .flatMap((target) => /^\.\/dist\/(.+)\.js$/.exec(target.default)?.[1] ?? [])
    .concat(OTHER_ENTRIES[manifest.name] ?? []);
  // A file like the command line's must load only what it imports, so its package gets no shared file.
  const mainEntries = OTHER_ENTRIES[manifest.name]
    ? []
    : ['provider', 'index'].filter((name) => names.includes(name));
  const build = await rolldown({
    input: Object.fromEntries(names.map((name) => [name, `${SOURCE}${name}.ts`])),
    tsconfig: 'tsconfig.build.json',
    platform: 'node',
    preserveEntrySignatures: 'strict',
    external: (id, importer) =>
      importer !== undefined &&
      isOwn(importer) &&
      !id.startsWith('.') &&
      !isAbsolute(id) &&
      !INLINED.test(id),
    plugins: [keepModuleUrls],
    checks: { pluginTimings: false, ineffectiveDynamicImport: false },
    onLog: (level, log, handle) => handle(level === 'warn' ? 'error' : level, log),
  });
  const { output } = await build.generate({
    dir: 'dist',
    // With no hash, a process that runs from `dist` during a build still finds its lazy imports.
    chunkFileNames: 'chunks/[name].js',
    minifyInternalExports: false,
    codeSplitting: { groups: [{ name: 'libraries', test: isLibrary }, ...mainEntries.map(sharedWith)] },
    minify: false,
    comments: { legal: true, annotation: true, jsdoc: false },
    sourcemap: true,
    sourcemapExcludeSources: true,
  });
  await build.close();
  refuseRenamedClasses(output);

  const files = new Map(output.map((file) => [file.fileName, file.code ?? file.source]));
  const inlined = output.flatMap((file) => file.moduleIds ?? []).filter(isLibrary);
  if (inlined.length > 0) {
    files.set('THIRD-PARTY-LICENSES.txt', licensesOf(inlined));
    // Their sources are not in the tarball.
    files.set(LIBRARIES, files.get(LIBRARIES).replace(/^\/\/# sourceMappingURL=.*/m, ''));
    files.delete(`${LIBRARIES}.map`);
  }
  return files;
}

/** What an entry shares with the others goes into one file, and not one for each set of them. */
function sharedWith(entry) {
  let reached;
  return {
    minShareCount: 2,
    name(id, graph) {
      if (!reached) {
        reached = new Set(graph.getModuleInfo(`${SOURCE}${entry}.ts`).importedIds);
        for (const file of reached)
          for (const next of graph.getModuleInfo(file)?.importedIds ?? []) reached.add(next);
      }
      return reached.has(id) ? `shared-with-${entry}` : null;
    },
  };
}

/** Of two things with one name in a file, one becomes `Name$1`. Errors, jobs and events go by class names. */
function refuseRenamedClasses(output) {
  for (const [id, { code }] of output.flatMap((file) => Object.entries(file.modules ?? {}))) {
    const name = isOwn(id) && /(\w+)\$\d+ = class\b/.exec(code ?? '')?.[1];
    if (name) throw new Error(`The class ${name} of ${id} would be renamed. Give it a name of its own.`);
  }
}

/** `import.meta.url` stays what it would be in a file of its own, whichever file the module lands in. */
const keepModuleUrls = {
  name: 'keep-module-urls',
  transform: {
    filter: { id: /\.ts$/, code: 'import.meta' },
    handler(code, id) {
      const path = relative(SOURCE, id).replaceAll(sep, '/').replace(/\.ts$/, '.js');
      const uses = [];
      new Visitor({
        MemberExpression: (node) => {
          if (node.object.type !== 'MetaProperty' || node.object.meta.name !== 'import') return;
          if (node.property.name === 'resolve') return;
          if (node.property.name === 'url') uses.unshift(node);
          else this.error(`${id} uses import.meta.${node.property.name}, which would change when bundled.`);
        },
      }).visit(this.parse(code, { lang: 'ts' }));
      const url = `new URL('${DIST_MARK}${path}', import.meta.url).href`;
      // No line moves, so the source map still holds.
      return {
        code: uses.reduce((text, { start, end }) => text.slice(0, start) + url + text.slice(end), code),
        map: null,
      };
    },
  },
  renderChunk: (code, { fileName }) => ({
    code: code.replaceAll(DIST_MARK, `${posix.relative(posix.dirname(fileName), '.') || '.'}/`),
    map: null,
  }),
};

function licensesOf(files) {
  const notices = [...new Set(files.map(packageFolderOf))].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const texts = readdirSync(folder)
      .filter((file) => /licen[cs]e|notice/i.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim());
    if (texts.length === 0) throw new Error(`${name} has no license file, so it cannot be inlined.`);
    return [`${name} ${version}`, ...texts].join('\n\n');
  });
  return `${notices.sort().join('\n\n---\n\n')}\n`;
}

function packageFolderOf(file) {
  const folder = dirname(file);
  return existsSync(join(folder, 'package.json')) ? folder : packageFolderOf(folder);
}
