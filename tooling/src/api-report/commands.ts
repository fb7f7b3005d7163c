import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compare } from './declarations.js';

type Inputs = Record<string, Record<string, unknown>>;

interface Command {
  name: string;
  arguments?: Inputs;
  options?: Inputs;
}

interface Provider {
  commands?: readonly Command[];
}

/** The commands of a package's service provider, with their arguments and flags. */
export async function describeCommands(folder: string): Promise<string[]> {
  const file = join(folder, 'dist/provider.js');
  if (!existsSync(file)) return [];
  const exported = (await import(pathToFileURL(file).href)) as Record<string, new () => Provider>;
  return Object.entries(exported)
    .flatMap(([name, Class]) => (name.endsWith('Provider') ? (new Class().commands ?? []) : []))
    .toSorted((a, b) => compare(a.name, b.name))
    .flatMap(({ name, arguments: args = {}, options = {} }) => [
      name,
      ...Object.entries(args).map(([key, input]) => describeInput(`<${key}>`, input)),
      ...Object.entries(options)
        .map(([key, input]) => describeInput(`--${key.replaceAll(/[A-Z]/g, '-$&').toLowerCase()}`, input))
        .toSorted(compare),
    ]);
}

function describeInput(label: string, input: Record<string, unknown>): string {
  const traits = Object.entries(input)
    .filter(([trait]) => trait !== 'description')
    .map(([trait, value]) => `${trait}=${JSON.stringify(value)}`);
  return `  ${[label, ...traits.toSorted(compare)].join(' ')}`;
}
