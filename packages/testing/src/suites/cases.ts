import type { SuiteCase } from './suite-case.js';

/** Behaviours by name. */
export type Cases<Bench> = Readonly<Record<string, (bench: Bench) => Promise<void>>>;

/** Gives each case a bench of its own, and closes that however the case ends. */
export function suiteOf<Bench>(
  cases: Cases<Bench>,
  create: () => Bench | Promise<Bench>,
  close?: (bench: Bench) => unknown,
): SuiteCase[] {
  return Object.entries(cases).map(([name, behaviour]) => ({
    name,
    async run() {
      const bench = await create();
      try {
        await behaviour(bench);
      } finally {
        await close?.(bench);
      }
    },
  }));
}
