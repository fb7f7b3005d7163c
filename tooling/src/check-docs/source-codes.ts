import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A quoted code, unless it is only compared with. */
const RAISED = /(?<![!=]==\s+|case\s+|startsWith\()(['"])(E_[A-Z\d_]*[A-Z\d])\1/g;

/** A list of codes is what a package looks for in another's errors. */
const LISTED = /\[(\s*'E_\w+',?)+\s*\]/g;

/** The driver suites name the codes that they expect of other packages. */
const PACKAGE_SOURCE = /^packages\/(?!testing\/src\/suites\/)([^/]+)\/src\/.+\.ts$/;

/** Codes that are put together at run time. They count while the file has the text that builds them. */
const COMPUTED = [
  {
    text: '`E_${owner.toUpperCase()}_CLOSED`',
    codes: ['E_CONTAINER_CLOSED', 'E_SCOPE_CLOSED'],
  },
  {
    text: "'E_ARGUMENT' : 'E_OPTION'",
    parts: ['E_ARGUMENT', 'E_OPTION'],
    codes: ['E_ARGUMENT_INVALID', 'E_ARGUMENT_MISSING', 'E_OPTION_INVALID', 'E_OPTION_MISSING'],
  },
  {
    text: '`E_${statusTitle(status)',
    codes: [
      'E_BAD_REQUEST',
      'E_INTERNAL_SERVER_ERROR',
      'E_METHOD_NOT_ALLOWED',
      'E_REQUEST_HEADER_FIELDS_TOO_LARGE',
      'E_REQUEST_TIMEOUT',
      'E_TOO_MANY_REQUESTS',
      'E_UNSUPPORTED_MEDIA_TYPE',
      'E_UPGRADE_REQUIRED',
    ],
  },
];

export interface SourceCode {
  readonly packages: Set<string>;
  /** The first file that has it. */
  readonly file: string;
}

export function codesInSource(workspace: string, files: readonly string[]): Map<string, SourceCode> {
  const found = new Map<string, SourceCode>();
  for (const file of files) {
    const owner = PACKAGE_SOURCE.exec(file)?.[1];
    if (!owner) continue;
    for (const code of codesIn(readFileSync(join(workspace, file), 'utf8'))) {
      const entry = found.get(code) ?? { packages: new Set(), file };
      entry.packages.add(owner);
      found.set(code, entry);
    }
  }
  return found;
}

function codesIn(source: string): string[] {
  const computed = COMPUTED.filter(({ text }) => source.includes(text));
  const quoted = [...source.replace(LISTED, '').matchAll(RAISED)].map(([, , code = '']) => code);
  return [
    ...quoted.filter((code) => !computed.some(({ parts }) => parts?.includes(code))),
    ...computed.flatMap(({ codes }) => codes),
  ];
}
