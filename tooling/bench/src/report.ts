import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { canPin } from './measured-process.js';
import type { Verdict } from './statistics.js';
import { benchPath } from './trial.js';

export type Result = Verdict & { readonly row: string };

export interface Setting {
  readonly command: string;
  readonly machine: string;
  readonly versions: Readonly<Record<string, string>>;
}

export function describeSetting(args: readonly string[]): Setting {
  const manifest = JSON.parse(readFileSync(benchPath('peers/package.json'), 'utf8')) as {
    dependencies: Record<string, string>;
  };
  const installed = Object.entries(manifest.dependencies).filter(
    ([, version]) => !version.startsWith('npm:'),
  );
  return {
    command: ['npm run -s bench', ...(args.length > 0 ? ['--', ...args] : [])].join(' '),
    machine:
      `${type()}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, ` +
      `${canPin ? 'pinned' : 'not pinned'}, load ${loadavg()[0]?.toFixed(1)} at the start`,
    versions: { node: process.versions.node, ...Object.fromEntries(installed) },
  };
}

function cost(value: number, unit: Verdict['unit']): string {
  const digits = (scaled: number): string => scaled.toLocaleString('en', { maximumSignificantDigits: 3 });
  if (unit === 'MB') return `${digits(value)} MB`;
  if (value < 1) return `${digits(value * 1000)} ${unit.replace('µs', 'ns')}`;
  return value < 1000 ? `${digits(value)} ${unit}` : `${digits(value / 1000)} ${unit.replace('µs', 'ms')}`;
}

function cells({ work, unit, subject, peer, ratio, target, met, contenders }: Verdict) {
  const others = Object.entries(contenders).filter(([name]) => name !== subject && name !== peer);
  return {
    work,
    own: cost(contenders[subject]!.cost, unit),
    peer: `${peer}: ${cost(contenders[peer]!.cost, unit)}`,
    ratio: `${ratio.median.toFixed(2)}× (${ratio.min.toFixed(2)}–${ratio.max.toFixed(2)})`,
    target: target === null ? 'none' : `${target}×, ${met ? 'met' : 'missed'}`,
    others: others
      .map(([name, other]) => `${name}: ${cost(other.cost, unit)} (${other.ratio.median.toFixed(2)}×)`)
      .join('; '),
  };
}

export function asText(result: Result): string {
  const { work, own, peer, ratio, target, others } = cells(result);
  const costs = [`${result.subject}: ${own}`, peer, others].filter(Boolean).join('; ');
  return `${result.row}: ${work}\n  ${ratio}, target ${target}\n  ${costs}\n`;
}

export function settingAsText({ command, machine, versions }: Setting): string {
  const list = Object.entries(versions).map(([name, version]) => `${name} ${version}`);
  return `Measured with \`${command}\` on ${machine}.\n\nVersions: ${list.join(', ')}.\n`;
}

export function asMarkdown(results: readonly Result[], setting: Setting): string {
  const lines = [
    ['Work', 'Tenon', 'Against', 'Ratio (spread)', 'Target', "Others (Tenon's ratio)"],
    Array.from({ length: 6 }, () => '---'),
    ...results.map((result) => Object.values(cells(result))),
  ];
  return `${lines.map((line) => `| ${line.join(' | ')} |`).join('\n')}\n\n${settingAsText(setting)}`;
}
