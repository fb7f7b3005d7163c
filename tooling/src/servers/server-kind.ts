/** Where one server lives, and how it is reached. */
export interface Site {
  /** Owned by the user that the server runs as. */
  readonly folder: string;
  readonly port: number;
  readonly password: string;
}

export type CommandLine = readonly [binary: string, ...args: string[]];

/** All that differs between kinds of server. Add one to `kinds.ts`. */
export interface ServerKind {
  readonly binaries: readonly string[];
  /** Searched after PATH. */
  folders(): string[];
  readonly installCommand: string;
  /** Stays root under root, since `nobody` may be unable to read Node or this checkout. */
  readonly runsAsRoot?: boolean;
  /** Ends it cleanly, even with clients connected. */
  readonly stopSignal: NodeJS.Signals;
  /** Ends it at once, as a crash does, and leaves nothing outside its folder. */
  readonly crashSignal: NodeJS.Signals;
  /** Files to put in the folder before `setUp`. */
  files?(site: Site): Readonly<Record<string, string>>;
  /** Run once, before the first start. */
  setUp?(site: Site): CommandLine;
  serve(site: Site): CommandLine;
  url(site: Site): string;
  /** Resolves when the server at the URL takes requests. */
  probe(url: string): Promise<unknown>;
}
