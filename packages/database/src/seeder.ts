import { TenonError, type Class } from '@tenonjs/contracts';
import { refuseUnknownOptions, resolveWithoutContainer } from '@tenonjs/contracts/support';
import type { Connection } from './connection.js';
import { show } from './errors.js';

export interface SeedOptions {
  db: Connection;
  /** Makes a seeder that has dependencies. */
  resolve?: ((seeder: Class<Seeder>) => unknown) | undefined;
  onSeeded?: ((name: string) => void) | undefined;
}

interface Run {
  readonly options: SeedOptions;
  /** The seeders that called this one, and itself. */
  readonly path: readonly Class<Seeder>[];
}

const runs = new WeakMap<Seeder, Run>();

/** Fills the database. In an application it is made by the container, so it may have `static inject`. */
export abstract class Seeder {
  abstract run(db: Connection): unknown;

  protected get connection(): Connection {
    return this.#run().options.db;
  }

  /** Runs other seeders, one after another. */
  protected async call(...seeders: (Class<Seeder> | readonly Class<Seeder>[])[]): Promise<void> {
    for (const seeder of seeders.flat()) await runSeeder(seeder, this.#run());
  }

  protected callMany(seeders: readonly Class<Seeder>[]): Promise<void> {
    return this.call(seeders);
  }

  #run(): Run {
    const run = runs.get(this);
    if (run) return run;
    throw invalid(
      `${this.constructor.name} has no connection.`,
      'Run it with seed(), call() or tenon db:seed.',
    );
  }
}

export async function seed(seeder: Class<Seeder>, options: SeedOptions): Promise<void> {
  refuseUnknownOptions('seed()', options, ['db', 'resolve', 'onSeeded']);
  await runSeeder(seeder, { options, path: [] });
}

async function runSeeder(seeder: Class<Seeder>, { options, path }: Run): Promise<void> {
  if (typeof (seeder?.prototype as Partial<Seeder> | undefined)?.run !== 'function') {
    throw invalid(
      `${seeder?.name ?? show(seeder)} is not a seeder.`,
      'Give a class that extends Seeder and has run().',
    );
  }
  if (path.includes(seeder)) {
    throw invalid(
      `Seeders call each other: ${[...path, seeder].map(({ name }) => name).join(' -> ')}.`,
      'Remove one of the calls.',
    );
  }
  const instance = (await (options.resolve ?? resolveWithoutContainer)(seeder)) as Seeder;
  runs.set(instance, { options, path: [...path, seeder] });
  await instance.run(options.db);
  options.onSeeded?.(seeder.name);
}

function invalid(message: string, hint: string): TenonError {
  return new TenonError('E_SEEDER_INVALID', message, { hint });
}
