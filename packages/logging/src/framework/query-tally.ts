import type { QueryExecuted } from '@tenonjs/contracts';
import { rounded } from '../figures.js';
import type { QueryKind, SqlShape } from './sql-shape.js';

export interface QueryFigures {
  count: number;
  failed: number;
  slow: number;
  /** In all. */
  milliseconds: number;
  slowestMs: number;
}

export interface QueryStatistics extends QueryFigures {
  byType: Partial<Record<QueryKind, QueryFigures>>;
  /** The 20 queries that took the most time in all, without their values. */
  costliest: (QueryFigures & { sql: string; complexity: number })[];
}

const MAX_SHAPES = 500;

const empty = (): QueryFigures => ({ count: 0, failed: 0, slow: 0, milliseconds: 0, slowestMs: 0 });

function shown<T extends QueryFigures>(figures: T): T {
  return { ...figures, milliseconds: rounded(figures.milliseconds), slowestMs: rounded(figures.slowestMs) };
}

export class QueryTally {
  readonly #total = empty();
  readonly #byType = new Map<QueryKind, QueryFigures>();
  readonly #byShape = new Map<string, QueryStatistics['costliest'][number]>();

  add({ milliseconds, error }: QueryExecuted, { kind, text, complexity }: SqlShape, isSlow: boolean): void {
    if (!this.#byType.has(kind)) this.#byType.set(kind, empty());
    if (!this.#byShape.has(text)) {
      if (this.#byShape.size === MAX_SHAPES) {
        for (const { sql } of this.#ranked().slice(MAX_SHAPES / 2)) this.#byShape.delete(sql);
      }
      this.#byShape.set(text, { sql: text, complexity, ...empty() });
    }
    for (const figures of [this.#total, this.#byType.get(kind)!, this.#byShape.get(text)!]) {
      figures.count++;
      if (error !== undefined) figures.failed++;
      if (isSlow) figures.slow++;
      figures.milliseconds += milliseconds;
      figures.slowestMs = Math.max(figures.slowestMs, milliseconds);
    }
  }

  read(): QueryStatistics {
    return {
      ...shown(this.#total),
      byType: Object.fromEntries(Array.from(this.#byType, ([kind, figures]) => [kind, shown(figures)])),
      costliest: this.#ranked().slice(0, 20).map(shown),
    };
  }

  #ranked(): QueryStatistics['costliest'] {
    return [...this.#byShape.values()].sort((a, b) => b.milliseconds - a.milliseconds);
  }
}
