import { Container as Inversify } from 'inversify';
import { Box, box, isPending, markHandled, unbox, type Carried } from './carried.js';
import type { Step } from './planner.js';
import type { Plan, Run } from './run.js';

/** Hides a promise from inversify, whose get() refuses one and whose getAsync() never answers at once. */
class Waiting extends Box<Promise<Carried>> {
  constructor(promise: Promise<Carried>) {
    // If a sibling throws, nobody is left to wait for this one.
    super(markHandled(promise));
  }
}

/** Inversify passes no state to a node, but it runs a whole graph synchronously. */
let currentRun: Run;

/** Constructor graphs as inversify bindings, one for each step, in a container that users never see. */
export class Graphs {
  readonly #inversify = new Inversify();

  add(root: Step, planLeaf: (step: Step) => Plan): Plan {
    const id = this.#bind(root, planLeaf);
    return (run) => {
      const outer = currentRun;
      currentRun = run;
      try {
        return reveal(this.#inversify.get(id));
      } finally {
        currentRun = outer;
      }
    };
  }

  #bind(step: Step, planLeaf: (step: Step) => Plan): symbol {
    const id = Symbol(step.type);
    if (step.type === 'class' || step.type === 'list') {
      const parts = (step.type === 'class' ? step.args : step.items).map((part) =>
        this.#bind(part, planLeaf),
      );
      const assemble =
        step.type === 'class'
          ? (values: unknown[]): Carried => box(new step.class(...(values as never[])))
          : (values: unknown[]): Carried => values;
      this.#inversify.bind(id).toResolvedValue((...values: unknown[]) => {
        if (!values.some(isBoxed)) return assemble(values);
        if (!values.some((value) => value instanceof Waiting)) return assemble(values.map(unbox));
        return new Waiting(Promise.all(values.map(reveal)).then((ready) => assemble(ready.map(unbox))));
      }, parts);
    } else {
      const plan = planLeaf(step);
      this.#inversify.bind(id).toResolvedValue(() => {
        const carried = plan(currentRun);
        return isPending(carried) ? new Waiting(carried) : carried;
      });
    }
    return id;
  }
}

function isBoxed(value: unknown): boolean {
  return value instanceof Box;
}

function reveal(value: unknown): Carried {
  return value instanceof Waiting ? value.value : value;
}
