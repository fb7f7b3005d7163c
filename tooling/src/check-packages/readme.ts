/** What a README tells its reader to do. CONTRIBUTING.md gives the conventions. */
export interface ReadmeExample {
  /** The names on its `npm install` line. */
  installs: string[];
  language: 'js' | 'ts';
  code: string;
  /** Blocks whose first line is `# <path>`. */
  files: Record<string, string>;
  /** From `node <file> <arguments>` in the text. */
  args: string[];
  /** The comments behind its `console.log` calls. */
  prints: string[];
}

export function parseReadme(readme: string): ReadmeExample {
  const blocks = [...readme.matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language = '', code = '']) => ({
    language,
    code,
  }));
  const [example, ...more] = blocks.filter(({ language }) => language === 'js' || language === 'ts');
  const install = /^npm install ([^#\n]+)/m.exec(readme)?.[1];
  if (!example || more.length > 0 || !install) {
    throw new Error('README.md must have an "npm install" line, and one js or ts example.');
  }

  const files: Record<string, string> = {};
  for (const { language, code } of blocks) {
    const path = /^# (\S+)\n/.exec(code)?.[1];
    if (path && language !== 'sh') files[path] = code;
  }
  return {
    installs: words(install)
      .filter((word) => !word.startsWith('-'))
      .map((word) => word.replace(/(?<=.)@.*/, '')),
    language: example.language === 'ts' ? 'ts' : 'js',
    code: example.code,
    files,
    args: words(/`node \S+ ([^`]+)`/.exec(readme)?.[1] ?? ''),
    prints: [...example.code.matchAll(/console\.log\(.*\); \/\/ (.+)$/gm)].map(([, text = '']) => text),
  };
}

function words(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
