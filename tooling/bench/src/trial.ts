import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MeasuredProcess, type ProcessOptions } from './measured-process.js';
import type { Comparison } from './statistics.js';

export interface Row {
  readonly name: string;
  run(trial: Trial): Promise<Comparison[]>;
}

export const benchPath = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** One run of a row. It owns the row's processes, servers and files. */
export class Trial {
  readonly #folder = mkdtempSync(join(tmpdir(), 'tenon-bench-'));
  readonly #cleanUps: (() => Promise<void>)[] = [];

  constructor(
    readonly row: string,
    readonly quick: boolean,
    readonly profile: boolean,
  ) {}

  newFolder(): string {
    return mkdtempSync(join(this.#folder, 'part-'));
  }

  start(name: string, args: readonly string[], options: ProcessOptions): MeasuredProcess {
    const child = new MeasuredProcess(name, args, options);
    this.#cleanUps.push(() => child.stop());
    return child;
  }

  /** Starts a private Redis, and gives its URL. */
  async startRedis(): Promise<string> {
    const server = await (await import('@tenonjs/tooling/servers')).startServer('redis');
    this.#cleanUps.push(() => server.close());
    return server.url;
  }

  async saveProfile(child: MeasuredProcess): Promise<void> {
    const name = `${this.row} ${child.name}`.toLowerCase().replaceAll(',', '').replaceAll(/\W+/g, '-');
    const file = benchPath(`profiles/${name}.cpuprofile`);
    mkdirSync(benchPath('profiles'), { recursive: true });
    await child.call('saveProfile', file);
    process.stderr.write(`Profile: ${file}\n`);
  }

  /** With `--profile`, repeats the work under the profiler, so that it does not weigh on the figures. */
  async profileDuring(children: readonly MeasuredProcess[], work: () => Promise<unknown>): Promise<void> {
    if (!this.profile) return;
    for (const child of children) await child.call('startProfile');
    await work();
    for (const child of children) await this.saveProfile(child);
  }

  async close(): Promise<void> {
    for (const cleanUp of this.#cleanUps.splice(0).reverse()) await cleanUp();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
