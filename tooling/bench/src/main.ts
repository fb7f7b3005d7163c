import { parseArgs } from 'node:util';
import { asMarkdown, asText, describeSetting, settingAsText, type Result } from './report.js';
import { growthRows } from './rows/growth.js';
import { httpRows } from './rows/http.js';
import { libraryRows } from './rows/libraries.js';
import { startRows } from './rows/start.js';
import { typeCheckRow } from './rows/type-check.js';
import { judge } from './statistics.js';
import { Trial, type Row } from './trial.js';

const ROWS = [...httpRows, ...startRows, ...libraryRows, ...growthRows, typeCheckRow];
const USAGE = `Usage: npm run -s bench -- [--only <rows>] [--quick] [--profile] [--json | --markdown]
--only takes rows, or their first words such as http, with commas between.
Rows: ${ROWS.map(({ name }) => name).join(', ')}
`;

function select(only: string): Row[] {
  const chosen = only.split(',').flatMap((word) => {
    const rows = ROWS.filter(({ name }) => `${name}-`.startsWith(`${word.trim()}-`));
    if (rows.length === 0) throw new Error(`No row is named "${word}".`);
    return rows;
  });
  return [...new Set(chosen)];
}

function readCommandLine() {
  const flag = { type: 'boolean', default: false } as const;
  try {
    const { values } = parseArgs({
      options: {
        only: { type: 'string' },
        quick: flag,
        profile: flag,
        json: flag,
        markdown: flag,
        help: flag,
      },
    });
    if (values.json && values.markdown) throw new Error('Choose one of --json and --markdown.');
    return { ...values, rows: values.only === undefined ? ROWS : select(values.only) };
  } catch (error) {
    process.stderr.write(`${(error as Error).message}\n${USAGE}`);
    return process.exit(2);
  }
}

const { rows, quick, profile, json, markdown, help } = readCommandLine();
if (help) {
  process.stdout.write(USAGE);
  process.exit(0);
}

const setting = describeSetting(process.argv.slice(2));
const progress = json || markdown ? process.stderr : process.stdout;
const results: Result[] = [];
const failures: { row: string; message: string }[] = [];
let trial: Trial | undefined;

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => void Promise.resolve(trial?.close()).finally(() => process.exit(130)));
}

for (const row of rows) {
  trial = new Trial(row.name, quick, profile);
  try {
    for (const comparison of await row.run(trial)) {
      const result = { row: row.name, ...judge(comparison) };
      results.push(result);
      progress.write(asText(result));
    }
  } catch (error) {
    const { message } = error as Error;
    failures.push({ row: row.name, message });
    process.stderr.write(`${row.name} failed: ${message}\n`);
    process.exitCode = 1;
  } finally {
    await trial.close();
  }
}

if (json) process.stdout.write(`${JSON.stringify({ ...setting, results, failures }, null, 2)}\n`);
else process.stdout.write(markdown ? asMarkdown(results, setting) : `\n${settingAsText(setting)}`);
