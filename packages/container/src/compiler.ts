import type { Resolver } from '@tenonjs/contracts';
import { box, isPending, markHandled, unbox, whenReady, type Carried } from './carried.js';
import { cycle, needsAsync } from './errors.js';
import { Graphs } from './graphs.js';
import { Planner, type Step } from './planner.js';
import type { Plan, ResolverSource, Run, Settle } from './run.js';
import { sharedPlan } from './shared.js';
import type { Site } from './site.js';

/** Factories that call each other through the container leave no trail, so only their depth shows a cycle. */
const DEEPEST_FACTORY_NESTING = 200;
const runningFactories: Site[] = [];

/** Turns steps into functions, once for each version of a container's bindings. */
export class Compiler {
  #graphs: Graphs | undefined;
  readonly #resolvers: ResolverSource;

  constructor(resolvers: ResolverSource) {
    this.#resolvers = resolvers;
  }

  compile(plan: (planner: Planner) => Step, settle?: Settle): Plan {
    const planner = new Planner();
    const step = plan(planner);
    if (!planner.variesByContext) return this.#plan(step, settle);
    const compiled = this.#plan(step);
    return (run) => {
      if (run.slot) run.slot.variesByContext = true;
      return compiled(run);
    };
  }

  #plan(step: Step, settle?: Settle): Plan {
    if (step.type === 'list' && step.items.length === 0) return () => [];
    switch (step.type) {
      case 'value': {
        const carried = box(step.value);
        settle?.(carried);
        return () => carried;
      }
      case 'context':
        return (run) => box(run.context);
      case 'shared': {
        let build: Plan | undefined;
        const buildOnce: Plan = (run) =>
          (build ??= this.compile((planner) => planner.recipe(step.binding, step.site)))(run);
        return sharedPlan(step, buildOnce, settle);
      }
      case 'factory': {
        const call = this.#caller(step.site);
        return (run) => call(run, step.factory);
      }
      case 'decorated': {
        const call = this.#caller(step.site);
        const inner = this.#plan(step.inner);
        return (run) =>
          whenReady(inner(run), (carried) =>
            call(run, (resolver) => step.decorator(unbox(carried), resolver)),
          );
      }
      default: {
        const graphs = (this.#graphs ??= new Graphs());
        return graphs.add(step, (leaf) => this.#plan(leaf));
      }
    }
  }

  #caller(site: Site): (run: Run, factory: (resolver: Resolver) => unknown) => Carried {
    const resolverFor = this.#resolvers(site);
    return (run, factory) => {
      if (runningFactories.length >= DEEPEST_FACTORY_NESTING) throw cycle(repeatingNames(site));
      const resolver = resolverFor(run);
      let made: unknown;
      runningFactories.push(site);
      try {
        made = factory(resolver);
      } finally {
        runningFactories.pop();
        if (!isPending(made)) resolver.release();
      }
      if (!isPending(made)) return box(made);
      const pending = markHandled(made.finally(() => resolver.release()));
      if (!run.canWait) throw needsAsync(site.path);
      return pending;
    };
  }
}

function repeatingNames(site: Site): string[] {
  const loop = runningFactories.slice(Math.max(0, runningFactories.lastIndexOf(site)));
  return [...loop, site].map(({ path }) => path.at(-1) ?? '');
}
