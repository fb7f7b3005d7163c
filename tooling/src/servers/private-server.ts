import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chownSync, closeSync, mkdtempSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, waitUntil, writeFiles } from '../sandbox/index.js';
import { startJanitor, type Janitor } from './janitor.js';
import { findBinary, KINDS, whyMissing, type ServerName } from './kinds.js';
import type { CommandLine, ServerKind, Site } from './server-kind.js';

/** Most servers refuse to run as root, so under root they run as `nobody`. */
const NOBODY = 65_534;
const owner = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

interface Running {
  readonly child: ChildProcess;
  readonly exited: Promise<number | null>;
}

/** Starts a server that only the caller uses. It ends with this process at the latest, even after SIGKILL. */
export async function startServer(name: ServerName): Promise<PrivateServer> {
  const missing = whyMissing(name);
  if (missing) throw new Error(missing);
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), `tenon-${name}-`));
  return PrivateServer.create(KINDS[name], { folder, port, password: randomBytes(12).toString('hex') });
}

export class PrivateServer implements AsyncDisposable {
  readonly #kind: ServerKind;
  readonly #janitor: Janitor;
  #site: Site;
  #running: Running | undefined;

  private constructor(kind: ServerKind, site: Site) {
    this.#kind = kind;
    this.#site = site;
    this.#janitor = startJanitor(site.folder, kind.crashSignal);
  }

  static async create(kind: ServerKind, site: Site): Promise<PrivateServer> {
    const server = new PrivateServer(kind, site);
    try {
      await server.#setUp();
      await server.start().catch(async (error: unknown) => {
        if (!/in use/i.test(server.#log())) throw error;
        // Another process took the port while the folder was being set up.
        server.#site = { ...site, port: await freePort() };
        await server.start();
      });
      return server;
    } catch (error) {
      await server.close();
      throw error;
    }
  }

  /** With the credentials, and the name of a database that exists. */
  get url(): string {
    return this.#kind.url(this.#site);
  }

  get port(): number {
    return this.#site.port;
  }

  get folder(): string {
    return this.#site.folder;
  }

  /** Starts it again, on the same port and with the same data. */
  async start(): Promise<void> {
    if (this.#running) return;
    const command = this.#kind.serve(this.#site);
    const running = this.#spawn(command);
    await waitUntil(`${command[0]} answers`, () => {
      if (this.#running !== running) throw new Error(`${command[0]} ended:\n${this.#log()}`);
      return this.#kind.probe(this.url).then(
        () => true,
        () => false,
      );
    });
    running.child.unref();
  }

  stop(): Promise<void> {
    return this.#end(this.#kind.stopSignal);
  }

  /** Ends it with no chance to save anything, so the next start has to recover. */
  crash(): Promise<void> {
    return this.#end(this.#kind.crashSignal);
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  /** Ends it and removes its data. */
  async close(): Promise<void> {
    await this.crash();
    await this.#janitor.cleanUp();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #setUp(): Promise<void> {
    const { folder } = this.#site;
    writeFiles(folder, this.#kind.files?.(this.#site) ?? {});
    if (owner)
      for (const name of ['.', ...readdirSync(folder)]) chownSync(join(folder, name), owner.uid, owner.gid);
    const command = this.#kind.setUp?.(this.#site);
    if (command && (await this.#spawn(command).exited) !== 0)
      throw new Error(`${command[0]} failed:\n${this.#log()}`);
  }

  #spawn([binary, ...args]: CommandLine): Running {
    const { folder } = this.#site;
    const log = openSync(join(folder, 'server.log'), 'a');
    const child = spawn(findBinary(this.#kind, binary) ?? binary, args, {
      ...(this.#kind.runsAsRoot ? {} : owner),
      cwd: folder,
      env: { PATH: process.env.PATH, HOME: folder, TMPDIR: folder, LC_ALL: 'C' },
      detached: true,
      stdio: ['ignore', log, log],
    });
    closeSync(log);
    this.#janitor.watch(child.pid);
    const exited = new Promise<number | null>((resolve) => {
      const ended = (code: number | null): void => {
        this.#running = undefined;
        this.#janitor.watch();
        resolve(code);
      };
      child.on('exit', ended).on('error', (error) => {
        writeFiles(folder, { 'server.log': error.message });
        ended(null);
      });
    });
    return (this.#running = { child, exited });
  }

  async #end(signal: NodeJS.Signals): Promise<void> {
    const running = this.#running;
    running?.child.ref();
    running?.child.kill(signal);
    await running?.exited;
  }

  #log(): string {
    return readFileSync(join(this.#site.folder, 'server.log'), 'utf8').slice(-3000);
  }
}
