import {
  GraphQLError,
  NoSchemaIntrospectionCustomRule,
  parse,
  specifiedRules,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { overLimit } from '../errors.js';
import type { Limits } from './limits.js';
import { enforceDocumentLimits } from './measure-document.js';

const CACHED_DOCUMENTS = 1000;
const CACHED_CHARACTERS = 1_000_000;
const MOST_VALIDATION_ERRORS = 20;

/** The reasons why a document cannot run. */
export class Refusal extends Error {
  constructor(readonly reasons: readonly GraphQLError[]) {
    super(reasons[0]?.message);
  }
}

/** Gives a function that parses, measures and validates a query, and remembers those that pass. */
export function documentReader(
  schema: GraphQLSchema,
  limits: Limits,
  allowsIntrospection: boolean,
): (query: string) => DocumentNode {
  const rules = allowsIntrospection ? specifiedRules : [...specifiedRules, NoSchemaIntrospectionCustomRule];
  const cache = new LRUCache<string, DocumentNode>({
    max: CACHED_DOCUMENTS,
    maxSize: CACHED_CHARACTERS,
    sizeCalculation: (_document, query) => query.length,
  });

  return (query) => {
    if (query.length > limits.queryLength) {
      throw overLimit(`The query is longer than ${limits.queryLength} characters.`, 'limits.queryLength');
    }
    const cached = cache.get(query);
    if (cached) return cached;
    try {
      const document = parse(query, { maxTokens: limits.tokens });
      enforceDocumentLimits(document, limits);
      const errors = validate(schema, document, rules, { maxErrors: MOST_VALIDATION_ERRORS });
      if (errors.length > 0) throw new Refusal(errors);
      cache.set(query, document);
      return document;
    } catch (error) {
      throw explain(error, limits);
    }
  };
}

function explain(error: unknown, limits: Limits): unknown {
  // The parser recurses, so brackets alone can exhaust the stack within the limit on tokens.
  if ((error as Error).name === 'RangeError')
    return overLimit('The query is nested too deeply.', 'the stack size');
  if (error instanceof GraphQLError && error.message.startsWith('Syntax Error: Document contains more')) {
    return overLimit(`The query has more than ${limits.tokens} tokens.`, 'limits.tokens');
  }
  return error;
}
