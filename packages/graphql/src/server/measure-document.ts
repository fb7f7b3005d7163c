import {
  GraphQLError,
  Kind,
  type DocumentNode,
  type FragmentDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { overLimit } from '../errors.js';
import type { Limits } from './limits.js';

interface Size {
  readonly depth: number;
  readonly aliases: number;
  readonly selections: number;
}

const NOTHING: Size = { depth: 0, aliases: 0, selections: 0 };

/**
 * Refuses a document that is too big once its fragments are spread. It visits each node once, and runs
 * before validation, some of whose rules take quadratic or exponential time on such a document.
 */
export function enforceDocumentLimits(document: DocumentNode, limits: Limits): void {
  const fragments = new Map<string, FragmentDefinitionNode>();
  for (const definition of document.definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION) fragments.set(definition.name.value, definition);
  }
  const measured = new Map<FragmentDefinitionNode, Size | 'under way'>();
  const repeats = new Map<string, number>();

  function measureFragment(fragment: FragmentDefinitionNode): Size {
    const known = measured.get(fragment);
    if (known === 'under way') {
      throw new GraphQLError(`Cannot spread fragment "${fragment.name.value}" within itself.`, {
        nodes: fragment,
      });
    }
    if (known) return known;
    measured.set(fragment, 'under way');
    const size = measureSet(fragment.selectionSet);
    measured.set(fragment, size);
    return size;
  }

  function measureSelection(selection: SelectionNode): Size {
    if (selection.kind === Kind.INLINE_FRAGMENT) return measureSet(selection.selectionSet);
    if (selection.kind === Kind.FRAGMENT_SPREAD) {
      const fragment = fragments.get(selection.name.value);
      return fragment ? measureFragment(fragment) : NOTHING;
    }
    // Validation compares every pair of fields that answer under one name.
    const key = (selection.alias ?? selection.name).value;
    const count = (repeats.get(key) ?? 0) + 1;
    repeats.set(key, count);
    if (count > limits.repeats) {
      throw overLimit(
        `The query names the field "${key}" more than ${limits.repeats} times.`,
        'limits.repeats',
      );
    }
    const inner = selection.selectionSet ? measureSet(selection.selectionSet) : NOTHING;
    // The standard introspection query is 15 deep, and graphql-js has a rule of its own for that part.
    const isIntrospection = selection.name.value === '__schema' || selection.name.value === '__type';
    return {
      depth: isIntrospection ? 1 : inner.depth + 1,
      aliases: inner.aliases + (selection.alias ? 1 : 0),
      selections: inner.selections,
    };
  }

  function measureSet({ selections }: SelectionSetNode): Size {
    const total = { ...NOTHING };
    for (const selection of selections) {
      const size = measureSelection(selection);
      total.depth = Math.max(total.depth, size.depth);
      total.aliases += size.aliases;
      total.selections += size.selections + 1;
    }
    for (const name of ['aliases', 'selections'] as const) {
      if (total[name] > limits[name]) {
        throw overLimit(`The query has more than ${limits[name]} ${name}.`, `limits.${name}`);
      }
    }
    return total;
  }

  for (const definition of document.definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION) measureFragment(definition);
    if (definition.kind !== Kind.OPERATION_DEFINITION) continue;
    if (measureSet(definition.selectionSet).depth > limits.depth) {
      throw overLimit(`The query is more than ${limits.depth} fields deep.`, 'limits.depth');
    }
  }
}
