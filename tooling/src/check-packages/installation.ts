import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import type { Package, Ranges } from '../pack/workspace.js';
import type { Platform } from './platform.js';
import { attempt, run } from './run.js';

export interface Packed extends Package {
  tarball: string;
}

interface Installed {
  version: string;
  hasInstallScript?: boolean;
}

// Its script only checks that a prebuilt binary is there. It comes with BullMQ.
const PREBUILT = ['msgpackr-extract'];

/** A user's project: a folder outside the workspace, filled by plain npm. */
export class Installation {
  readonly folder: string;
  readonly #platform: Platform;
  readonly #available: readonly Packed[];
  readonly #packages = new Set<Packed>();
  readonly #dependencies: Ranges = {};

  constructor(folder: string, platform: Platform, available: readonly Packed[]) {
    this.folder = folder;
    this.#platform = platform;
    this.#available = available;
    mkdirSync(folder, { recursive: true });
  }

  /** Installs what is not there yet. A third-party package gets its range from `ranges`, or from a peer's. */
  async add(names: readonly string[], ranges: Ranges = {}): Promise<void> {
    const before = Object.keys(this.#dependencies).length;
    const others = names.filter((name) => !this.#addTarball(name));
    for (const name of others) this.#dependencies[name] ??= this.#choose(name, ranges[name]);
    if (Object.keys(this.#dependencies).length === before) return;

    const manifest = { type: 'module', dependencies: this.#dependencies, overrides: this.#overrides() };
    this.write('package.json', JSON.stringify(manifest));
    // `npm run -s` hands its log level down, which would silence the warnings.
    const install = ['npm', 'install', '--loglevel=warn', '--no-audit', '--no-fund', '--package-lock'];
    const output = await run('npm install', install, { cwd: this.folder, node: this.#platform.node });
    if (output.includes('EBADENGINE')) throw new Error(`npm install printed an engine warning:\n${output}`);
    this.#inspect();
  }

  write(file: string, text: string): void {
    mkdirSync(join(this.folder, file, '..'), { recursive: true });
    writeFileSync(join(this.folder, file), text);
  }

  node(what: string, args: string[], seconds: number): Promise<string> {
    return run(what, ['node', ...args], { cwd: this.folder, node: this.#platform.node, seconds });
  }

  attempt(what: string, args: string[]): ReturnType<typeof attempt> {
    return attempt(what, ['node', ...args], { cwd: this.folder });
  }

  /** The optional peers of Tenon's packages here that are not installed. */
  absentPeers(): string[] {
    return [...this.#packages]
      .flatMap(({ manifest }) => Object.entries(manifest.peerDependenciesMeta ?? {}))
      .filter(([name, { optional }]) => optional && !existsSync(join(this.folder, 'node_modules', name)))
      .map(([name]) => name);
  }

  /** No registry has the siblings that a package depends on, so their tarballs go beside it. */
  #addTarball(name: string): boolean {
    const packed = this.#available.find(({ manifest }) => manifest.name === name);
    if (!packed) return false;
    if (this.#packages.has(packed)) return true;
    this.#packages.add(packed);
    this.#dependencies[name] = `file:${packed.tarball}`;
    for (const dependency of Object.keys(packed.manifest.dependencies ?? {})) this.#addTarball(dependency);
    return true;
  }

  #declaredRanges(): [name: string, range: string][] {
    return [...this.#packages].flatMap(({ manifest }) =>
      Object.entries({ ...manifest.dependencies, ...manifest.peerDependencies }),
    );
  }

  #choose(name: string, wanted: string | undefined): string {
    const range = wanted ?? this.#declaredRanges().find(([declared]) => declared === name)?.[1];
    if (range === undefined) throw new Error(`No package here names ${name} as a dependency or a peer.`);
    const { locked } = this.#platform;
    const version = locked ? semver.maxSatisfying(locked.get(name) ?? [], range) : range;
    if (version === null) throw new Error(`pnpm-lock.yaml has no ${name}@${range}.`);
    return version;
  }

  /** npm applies the first `name@version` that a dependency's range admits. */
  #overrides(): Ranges {
    return Object.fromEntries(
      [...(this.#platform.locked ?? [])].flatMap(([name, versions]) =>
        versions.map((version) => [`${name}@${version}`, version]),
      ),
    );
  }

  #inspect(): void {
    const { locked, newest } = this.#platform;
    const lockfile = readFileSync(join(this.folder, 'package-lock.json'), 'utf8');
    const { packages } = JSON.parse(lockfile) as { packages: Record<string, Installed> };

    for (const [path, { version, hasInstallScript }] of Object.entries(packages)) {
      if (path === '' || !existsSync(join(this.folder, path))) continue;
      const name = path.replace(/^.*node_modules\//, '');
      const isPrebuilt = PREBUILT.includes(name) && !existsSync(join(this.folder, path, 'build'));
      if (hasInstallScript && !isPrebuilt) throw new Error(`${name} compiles or runs a script on install.`);
      const isTarball = this.#dependencies[name]?.startsWith('file:');
      if (locked && !isTarball && !locked.get(name)?.includes(version)) {
        throw new Error(`npm installed ${name}@${version}, which is not in pnpm-lock.yaml.`);
      }
    }

    if (!newest) return;
    for (const [name, range] of this.#declaredRanges()) {
      const version = packages[`node_modules/${name}`]?.version;
      const majors = range.split('||');
      if (version && majors.length > 1 && !semver.satisfies(version, majors.at(-1) ?? range)) {
        throw new Error(`npm installed ${name}@${version}, not the newest major of ${range}.`);
      }
    }
  }
}
