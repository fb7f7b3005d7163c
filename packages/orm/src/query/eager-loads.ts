import { invalidQuery, kindOf } from '../errors.js';
import type { Definition } from '../model/definition.js';
import { stateOf } from '../model/stateful.js';
import type { Runtime } from '../orm.js';
import { isRow } from '../row.js';
import type { Constraint, Loads } from './spec.js';

/** Each relation of a path is a query, and a path may come from a request. */
const LONGEST_PATH = 16;

/** Takes names, lists of names, and objects of constraints by name. */
export function namesWithConstraints(given: readonly unknown[]): [string, Constraint[]][] {
  return given.flat().flatMap((item): [string, Constraint[]][] => {
    if (typeof item === 'string') return [[item, []]];
    if (isRow(item))
      return Object.entries(item).map(([name, constraint]) => [name, [constraint as Constraint]]);
    throw invalidQuery(
      `A relation is named by text, not by ${kindOf(item)}.`,
      'Give names, or an object of constraints by name.',
    );
  });
}

export function addLoads(definition: Definition, known: Loads | undefined, given: readonly unknown[]): Loads {
  const loads = new Map(known);
  for (const [path, own] of namesWithConstraints(given)) {
    const [head, ...rest] = path.split('.') as [string, ...string[]];
    if (rest.length >= LONGEST_PATH) {
      throw invalidQuery(
        `A path has more than ${LONGEST_PATH} relations.`,
        'Load the rest in a second step.',
      );
    }
    const { relation = definition.relation(head), constraints = [] } = loads.get(head) ?? {};
    // A mistake further down must show even when there are no rows.
    rest.reduce(
      (owners, name) => [...new Set(owners.flatMap((owner) => owner.relation(name).targets))],
      relation.targets,
    );
    const nested = own[0] === undefined ? rest.join('.') : { [rest.join('.')]: own[0] };
    const added =
      rest.length === 0 ? own : [(query: { with(load: unknown): unknown }): unknown => query.with(nested)];
    loads.set(head, { relation, constraints: [...constraints, ...added] });
  }
  return loads;
}

export async function loadRelations(models: readonly object[], loads: Loads, orm: Runtime): Promise<void> {
  for (const { relation, constraints } of loads.values()) await relation.load(models, orm, constraints);
  for (const model of models) {
    const state = stateOf(model);
    state.loads = state.loads ? new Map([...state.loads, ...loads]) : loads;
  }
}
