import { isSchema, validateSchema, type GraphQLSchema } from 'graphql';
import { invalidSchema } from '../errors.js';

export function checkSchema(schema: unknown): GraphQLSchema {
  const looksRight = Object.prototype.toString.call(schema) === '[object GraphQLSchema]';
  if (!looksRight) {
    throw invalidSchema(
      'The schema is not a GraphQLSchema.',
      'Make one with graphQLSchema(), or with graphql-js.',
    );
  }
  if (!isOfThisCopy(schema)) {
    throw invalidSchema(
      'The schema comes from a second installed copy of graphql.',
      'Run "npm ls graphql", and bring the versions together so that there is one.',
    );
  }
  const problems = validateSchema(schema).map(({ message }) => message);
  if (problems.length === 0) return schema;
  throw invalidSchema(`The schema is not valid: ${problems.join(' ')}`, 'Mend the types that it names.');
}

function isOfThisCopy(schema: unknown): schema is GraphQLSchema {
  try {
    return isSchema(schema);
  } catch {
    // Outside production, graphql-js throws for another copy's class.
    return false;
  }
}
