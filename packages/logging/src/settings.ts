import type { Clock, LogLevel } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { SEVERITY, severityOf } from './levels.js';
import { flag, invalidOption, wholeNumber } from './options.js';

export interface LogSettings {
  /** `info` by default. */
  level?: LogLevel | undefined;
  /** The share, from 0 to 1, of the lines below `error` that is kept. 1 by default. */
  samplingRate?: number | undefined;
  /** How many lines are held for one write. 1 by default, which holds none. */
  batchSize?: number | undefined;
  /** Adds `memoryMb` to every line. */
  memory?: boolean | undefined;
}

export const SETTING_NAMES = ['level', 'samplingRate', 'batchSize', 'memory'];

/** What a logger shares with its children, and a manager with all its channels. */
export class Settings {
  severity: number = SEVERITY.info;
  samplingRate = 1;
  batchSize = 1;
  memory = false;
  readonly clock: Clock;

  constructor(settings: LogSettings, clock: Clock = Date) {
    if (typeof clock?.now !== 'function') throw invalidOption('clock', clock, 'an object with now()');
    this.clock = clock;
    this.change(settings);
  }

  /** Changes all of them or none. */
  change(settings: LogSettings): void {
    refuseUnknownOptions('configure', settings, SETTING_NAMES);
    const {
      level,
      samplingRate = this.samplingRate,
      batchSize = this.batchSize,
      memory = this.memory,
    } = settings;
    if (typeof samplingRate !== 'number' || !(samplingRate >= 0 && samplingRate <= 1)) {
      throw invalidOption('samplingRate', samplingRate, 'a number from 0 to 1');
    }
    Object.assign(this, {
      severity: level === undefined ? this.severity : severityOf(level),
      samplingRate,
      batchSize: wholeNumber('batchSize', batchSize, 1, 10_000),
      memory: flag('memory', memory),
    });
  }

  /** Goes by the request's id, so that a request and its jobs are kept whole, in every process. */
  keeps(severity: number, id: unknown): boolean {
    if (severity <= SEVERITY.error) return true;
    return (typeof id === 'string' ? fractionOf(id) : Math.random()) < this.samplingRate;
  }
}

/** FNV-1a, mixed once more so that ids that count upwards spread evenly too. */
function fractionOf(id: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 0x01000193);
  return (Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
}
