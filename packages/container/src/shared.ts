import { currentContext, withFreshContext, type AmbientContext } from '@tenonjs/contracts/context';
import { isPending, markHandled, type Carried } from './carried.js';
import { cycle, needsAsync, ownerClosed, scopeMissing } from './errors.js';
import type { SharedStep } from './planner.js';
import type { Plan, Run, Settle } from './run.js';
import type { Site } from './site.js';
import type { Slot, Store } from './store.js';

const BUILD = Symbol('shared build');

interface Build {
  /** Only for a singleton: a scoped service is built too often to plan from its site each time. */
  readonly site?: Site;
  readonly slot: Slot;
  readonly scope: unknown;
}

type BuildContext = AmbientContext & { [BUILD]?: Build };

/** The shared service that is being built, for when it asks a facade or the container and not its resolver. */
export function currentBuild(ambient: BuildContext): Build | undefined {
  const build = ambient[BUILD];
  return build?.slot.isUnfinished && build.scope === ambient.scope ? build : undefined;
}

/** Gives a singleton's or a scoped service's value, and has `build` make it the first time. */
export function sharedPlan(step: SharedStep, build: Plan, settle?: Settle): Plan {
  const { binding, site } = step;
  const isSingleton = binding.lifetime === 'singleton';
  /** A singleton that is built, and serves everyone alike. */
  let settled: Slot | undefined;

  function plan(run: Run): Carried {
    if (settled) return settled.carried;
    const store = isSingleton ? binding.owner.singletons : run.scope;
    if (!store) throw scopeMissing(site.path);
    const context = isSingleton ? undefined : run.context;
    let slot = store.find(binding, site.registry, context);
    if (store.isClosed && (!slot || !isSingleton)) throw ownerClosed(site.path, store.kind);

    if (slot?.isUnfinished) noteWait(run, slot);
    slot ??= start(store, run, context);
    if (slot.state === 'ready') {
      if (slot.variesByContext && run.slot) run.slot.variesByContext = true;
      if (isSingleton && !slot.variesByContext) {
        settled = slot;
        settle?.(slot.carried);
      }
      return slot.carried;
    }
    if (!run.canWait) throw needsAsync(site.path);
    // Only once a scoped service is built is it known whether it serves this context.
    return isSingleton ? slot.carried : (slot.carried as Promise<Carried>).then(() => plan(run));
  }

  function noteWait(run: Run, slot: Slot): void {
    if (slot.state === 'building' || (run.slot && slot.reaches(run.slot))) throw cycle(site.path);
    if (run.slot) (run.slot.waitsFor ??= []).push(slot);
  }

  function start(store: Store, run: Run, context: unknown): Slot {
    const slot = store.open(binding, site.registry, context);
    if (run.slot) (run.slot.waitsFor ??= []).push(slot);
    let carried: Carried;
    try {
      carried = isSingleton ? buildDetached(slot) : buildInScope(store, context, slot);
    } catch (error) {
      store.abandon(binding, slot);
      throw error;
    }
    if (!isPending(carried)) {
      store.fill(binding, slot, carried);
      return slot;
    }
    const pending = carried.then(
      (built) => store.fill(binding, slot, built),
      (error: unknown) => {
        store.abandon(binding, slot);
        throw error;
      },
    );
    slot.state = 'pending';
    slot.carried = markHandled(pending);
    store.track(pending);
    return slot;
  }

  function buildInScope(scope: Store, context: unknown, slot: Slot): Carried {
    const outer = currentContext();
    // Not a spread: in Node 20, adding to a spread copy costs twenty times as much.
    const ambient: BuildContext = Object.assign({}, outer);
    ambient[BUILD] = { slot, scope: outer.scope };
    return withFreshContext(ambient, () => build({ scope, context, canWait: true, slot }));
  }

  /** A singleton outlives the request that first needs it, so it must not see its scope, tenant or transaction. */
  function buildDetached(slot: Slot): Carried {
    const ambient: BuildContext = { app: currentContext().app, [BUILD]: { site, slot, scope: undefined } };
    return withFreshContext(ambient, () =>
      build({ scope: undefined, context: undefined, canWait: true, slot }),
    );
  }

  return plan;
}
