import { TenonError } from '@tenonjs/contracts';
import { storedName } from './envelope.js';
import type { Handles, JobClass } from './job-types.js';
import { invalidOption } from './option-checks.js';

/** The classes that a worker may run. A stored name selects among these and can never load anything else. */
export class JobRegistry {
  readonly #classes = new Map<string, JobClass>();
  readonly #discover: (() => Promise<readonly JobClass[]>) | undefined;
  #discovery: Promise<void> | undefined;

  constructor(discover?: () => Promise<readonly JobClass[]>) {
    this.#discover = discover;
  }

  add(jobs: readonly JobClass[]): void {
    if (!Array.isArray(jobs)) throw invalidOption('jobs', jobs, 'a list of job classes');
    for (const type of jobs as readonly JobClass[]) {
      if (typeof (type?.prototype as Partial<Handles> | undefined)?.handle !== 'function') {
        throw invalidOption('An entry of jobs', type, 'a class with a handle method');
      }
      const name = storedName(type);
      if ((this.#classes.get(name) ?? type) !== type) {
        throw new TenonError('E_JOB_NAME_TAKEN', `Two job classes are stored as "${name}".`, {
          hint: 'Rename one, or give it another static jobName.',
        });
      }
      this.#classes.set(name, type);
    }
  }

  /** Adds the classes that can be discovered, and gives them all. */
  async load(): Promise<JobClass[]> {
    this.#discovery ??= this.#discover?.().then((found) => this.add(found));
    try {
      await this.#discovery;
    } catch (error) {
      this.#discovery = undefined;
      throw error;
    }
    return [...this.#classes.values()];
  }

  get(name: string): JobClass {
    const type = this.#classes.get(name);
    if (type) return type;
    const remedy = this.#discover ? 'Export it from a file in app/jobs' : 'Add it to the jobs option';
    throw new TenonError('E_JOB_UNKNOWN', `This worker knows no job class named "${name.slice(0, 200)}".`, {
      hint: `${remedy}, then retry the job. A renamed class keeps its old name with static jobName.`,
    });
  }
}
