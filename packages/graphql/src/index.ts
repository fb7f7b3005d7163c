export type { GraphQLConfig } from './application-server.js';
export type { GraphQLContext } from './context.js';
export { graphiQL, type GraphiQLOptions } from './graphiql/graphiql.js';
export { GraphQLServer } from './graphql-server.js';
export { GraphQLDefinition, type GraphQLOptions } from './options.js';
export { defineLoader, type Loader } from './resolvers/loader.js';
export { resolveViaRelation } from './resolvers/relation.js';
export {
  resolveViaServiceCreate,
  resolveViaServiceFindOne,
  resolveViaServiceIndex,
  resolveViaServiceModify,
  resolveViaServiceRead,
  resolveViaServiceRemove,
  resolveViaServiceUpdate,
} from './resolvers/service.js';
export { field, subscriptionField, type Field, type SubscriptionField } from './schema/fields.js';
export { graphQLSchema } from './schema/graphql-schema.js';
export { inputType, type InputValues } from './schema/inputs.js';
export { modelInput, modelType } from './schema/model-types.js';
export { enumType, interfaceType, objectType, unionType, type SourceOf } from './schema/output-types.js';
export { t } from './schema/scalars.js';
export { schemaInput, schemaType } from './schema/schema-types.js';
export { listOf, wrapType, type InputType, type OutputType, type TypeRef } from './schema/type-ref.js';
export { createGraphQL } from './server/create-graphql.js';
