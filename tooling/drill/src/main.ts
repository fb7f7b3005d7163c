import { parseArgs } from 'node:util';
import { runDrill } from './drill.js';
import { TARGETS, type Target } from './stage.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    jobs: { type: 'string', default: '10000' },
    kills: { type: 'string', default: '24' },
    seed: { type: 'string', default: '1' },
    patience: { type: 'string', default: '45' },
    'no-outbox': { type: 'boolean', default: false },
    json: { type: 'boolean', default: false },
  },
});

function refuse(message: string): never {
  process.stderr.write(`${message}\n`);
  process.exit(2);
}

function wholeNumber(name: 'jobs' | 'kills' | 'seed' | 'patience'): number {
  return /^[1-9]\d{0,6}$/.test(values[name])
    ? Number(values[name])
    : refuse(`--${name} takes a whole number from 1.`);
}

const known = values['no-outbox'] ? ['bullmq'] : Object.keys(TARGETS);
if (positionals.some((name) => !known.includes(name))) refuse(`The targets are: ${known.join(', ')}.`);
const options = {
  jobs: wholeNumber('jobs'),
  kills: wholeNumber('kills'),
  seed: wholeNumber('seed'),
  patience: wholeNumber('patience'),
  hasOutbox: !values['no-outbox'],
};

for (const target of (positionals.length > 0 ? positionals : known) as Target[]) {
  const { errorText, ...result } = await runDrill({ target, ...options });
  const summary = [
    `${target}: ${result.passed ? 'passed' : 'FAILED'}, with ${result.kills} kills and ${result.restarts} server restarts`,
    `  jobs: ${result.committed} committed, ${result.ran} ran, ${result.lost} lost, ${result.repeats} repeats`,
    `  rolled-back jobs that ran: ${result.uncommittedRan}; chains out of order: ${result.chainsOutOfOrder}`,
    `  batches: ${result.batches} committed, ${result.batchesFinished} finished`,
  ];
  process.stdout.write(`${values.json ? JSON.stringify({ target, ...result }) : summary.join('\n')}\n`);
  if (!result.passed) {
    process.stderr.write(errorText);
    process.exitCode = 1;
  }
}
