import { parseArgs } from 'node:util';
import { runDrill } from './drill.js';
import { clusterDrill } from './endurance/cluster.js';
import { heapDrill } from './endurance/heap.js';
import { Premises } from './endurance/premises.js';
import { sigtermDrill } from './endurance/sigterm.js';
import type { Outcome } from './outcome.js';
import { TARGETS, type Target } from './stage.js';

const DELIVERY = Object.keys(TARGETS);
const ENDURANCE = ['heap', 'sigterm', 'cluster'];
const GROUPS = new Map([
  ['delivery', DELIVERY],
  ['endurance', ENDURANCE],
]);

const FLAGS = {
  jobs: { type: 'string', drills: DELIVERY },
  kills: { type: 'string', drills: DELIVERY },
  seed: { type: 'string', drills: DELIVERY },
  patience: { type: 'string', drills: DELIVERY },
  'no-outbox': { type: 'boolean', drills: ['bullmq'] },
  requests: { type: 'string', drills: ['heap'] },
  rounds: { type: 'string', drills: ['sigterm'] },
  rows: { type: 'string', drills: ['cluster'] },
  s3: { type: 'string', drills: ['cluster'] },
  'plant-fault': { type: 'boolean', drills: ENDURANCE },
  json: { type: 'boolean', drills: [...DELIVERY, ...ENDURANCE] },
} as const;

const DEFAULTS = {
  jobs: 10_000,
  kills: 24,
  seed: 1,
  patience: 45,
  requests: 1_000_000,
  rounds: 20,
  rows: 200_000,
};

function refuse(message: string): never {
  process.stderr.write(`${message}\n`);
  process.exit(2);
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: FLAGS });

const sizes = { ...DEFAULTS };
for (const name of Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[]) {
  const given = values[name] ?? String(DEFAULTS[name]);
  sizes[name] = /^[1-9]\d{0,6}$/.test(given)
    ? Number(given)
    : refuse(`--${name} takes a whole number from 1.`);
}
const { s3 = 's3rver', 'plant-fault': hasFault = false, 'no-outbox': lacksOutbox = false } = values;
const s3Server = s3 === 's3rver' || s3 === 'ceph' ? s3 : refuse('--s3 takes s3rver or ceph.');

const known = lacksOutbox ? ['bullmq'] : hasFault ? ENDURANCE : [...DELIVERY, ...ENDURANCE];
const chosen = positionals.length > 0 ? positionals.flatMap((name) => GROUPS.get(name) ?? name) : known;
if (chosen.some((name) => !known.includes(name))) refuse(`The targets are: ${known.join(', ')}.`);
for (const flag of Object.keys(values) as (keyof typeof FLAGS)[]) {
  const drills: readonly string[] = FLAGS[flag].drills;
  if (!chosen.some((name) => drills.includes(name))) refuse(`--${flag} is only for ${drills.join(', ')}.`);
}

async function deliveryDrill(target: Target): Promise<Outcome> {
  const { jobs, kills, seed, patience } = sizes;
  const { errorText, passed, ...result } = await runDrill({
    target,
    jobs,
    kills,
    seed,
    patience,
    hasOutbox: !lacksOutbox,
  });
  const summary = [
    `${result.kills} kills and ${result.restarts} server restarts`,
    `jobs: ${result.committed} committed, ${result.ran} ran, ${result.lost} lost, ${result.repeats} repeats`,
    `rolled-back jobs that ran: ${result.uncommittedRan}; chains out of order: ${result.chainsOutOfOrder}`,
    `batches: ${result.batches} committed, ${result.batchesFinished} finished`,
  ];
  return { passed, figures: result, summary, errorText };
}

function run(target: string): Promise<Outcome> {
  if (DELIVERY.includes(target)) return deliveryDrill(target as Target);
  return Premises.during((premises) => {
    if (target === 'heap') return heapDrill(premises, sizes.requests, hasFault);
    if (target === 'sigterm') return sigtermDrill(premises, sizes.rounds, hasFault);
    return clusterDrill(premises, { rows: sizes.rows, s3: s3Server, hasFault });
  });
}

for (const target of chosen) {
  const startedAt = performance.now();
  const { passed, figures, summary, errorText } = await run(target);
  const seconds = Math.round((performance.now() - startedAt) / 1000);
  const text = `${target}: ${passed ? 'passed' : 'FAILED'} in ${seconds} s, with ${summary.join('\n  ')}`;
  process.stdout.write(`${values.json ? JSON.stringify({ target, passed, seconds, ...figures }) : text}\n`);
  if (!passed) {
    process.stderr.write(errorText);
    process.exitCode = 1;
  }
}
