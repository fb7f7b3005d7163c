import { TenonError, type MetricLabels } from '@tenonjs/contracts';
import { invalidMetric } from '../errors.js';
import { cleanLabel, type CustomKind, type Series } from './series.js';

const MAX_NAMES = 200;
const MAX_SERIES_PER_NAME = 100;
const MAX_LABELS = 10;
const NAME = /^[a-z][\w.:-]{0,99}$/i;
const LABEL_NAME = /^[a-z]\w{0,49}$/i;
const LABEL_TYPES = new Set(['string', 'number', 'boolean']);
const OVERFLOW: [string, string][] = [['overflow', 'true']];

interface Family {
  readonly kind: CustomKind;
  readonly series: Map<string, Series>;
  isFull: boolean;
}

/** The series of an application's own metrics, within the limits on their number. */
export class CustomSeries {
  readonly #families = new Map<string, Family>();
  readonly #report: (error: unknown) => void;
  #isFull = false;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  /** Undefined for a new name past the limit. */
  find(kind: CustomKind, name: string, labels: MetricLabels = {}): Series | undefined {
    let pairs = pairsOf(name, labels);
    const family = this.#families.get(name) ?? this.#addFamily(kind, name);
    if (family === undefined) return undefined;
    if (family.kind !== kind) {
      throw new TenonError('E_METRIC_INVALID', `The metric ${name} is a ${family.kind}, not a ${kind}.`, {
        hint: 'Record each name in one way, or use another name.',
      });
    }
    let key = JSON.stringify(pairs);
    if (!family.series.has(key) && family.series.size >= MAX_SERIES_PER_NAME) {
      if (!family.isFull) this.#report(tooManyLabels(name));
      family.isFull = true;
      pairs = OVERFLOW;
      key = JSON.stringify(pairs);
    }
    let series = family.series.get(key);
    if (series === undefined) {
      series = { id: { kind, name, labels: Object.fromEntries(pairs) }, open: undefined };
      family.series.set(key, series);
    }
    return series;
  }

  #addFamily(kind: CustomKind, name: string): Family | undefined {
    if (typeof name !== 'string' || !NAME.test(name))
      throw invalidMetric(
        "A metric's name",
        name,
        'a letter, then up to 99 letters, digits or any of _ . : -',
      );
    if (this.#families.size < MAX_NAMES) {
      const family: Family = { kind, series: new Map(), isFull: false };
      this.#families.set(name, family);
      return family;
    }
    if (!this.#isFull) this.#report(tooManyNames(name));
    this.#isFull = true;
    return undefined;
  }
}

function pairsOf(metric: string, labels: MetricLabels): [string, string][] {
  const isRecord = typeof labels === 'object' && labels !== null && !Array.isArray(labels);
  if (!isRecord || Object.keys(labels).length > MAX_LABELS)
    throw invalidMetric(`The labels of ${metric}`, labels, `an object with up to ${MAX_LABELS} labels`);
  const pairs: [string, string][] = [];
  for (const name of Object.keys(labels).sort()) {
    const value = labels[name];
    if (value === undefined || value === null) continue;
    if (!LABEL_NAME.test(name))
      throw invalidMetric(
        `A label's name in ${metric}`,
        name,
        'a letter, then up to 49 letters, digits or _',
      );
    if (!LABEL_TYPES.has(typeof value))
      throw invalidMetric(`The label ${name} of ${metric}`, value, 'text, a number or a boolean');
    pairs.push([name, cleanLabel(String(value))]);
  }
  return pairs;
}

function tooManyLabels(name: string): TenonError {
  const message = `The metric ${name} has ${MAX_SERIES_PER_NAME} sets of labels. Further ones count under overflow="true".`;
  return new TenonError('E_METRIC_LIMIT', message, { hint: 'Leave ids and free text out of its labels.' });
}

function tooManyNames(name: string): TenonError {
  const message = `There are ${MAX_NAMES} custom metrics, so ${name} and further new names are not recorded.`;
  return new TenonError('E_METRIC_LIMIT', message, { hint: 'Put what varies in a label, not in the name.' });
}
