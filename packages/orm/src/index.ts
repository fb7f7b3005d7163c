export type { Service, ServiceEvent, ServiceParams } from '@tenonjs/contracts';
export { column, type Column } from './columns/column.js';
export { defineFactory, type Factory } from './factory.js';
export { model, type ModelBase } from './model/define-model.js';
export {
  ModelCreated,
  ModelCreating,
  ModelDeleted,
  ModelDeleting,
  ModelRetrieved,
  ModelSaved,
  ModelSaving,
  ModelUpdated,
  ModelUpdating,
  type ModelEvent,
} from './model/events.js';
export type { Model } from './model/model.js';
export type { Attributes, CreateInput, Schema } from './model/schema.js';
export type { ModelDescription } from './model/statics.js';
export { createOrm, type Orm, type OrmConfig, type OrmOptions } from './orm.js';
export type { Conditions } from './query/conditions.js';
export type { GroupedQuery } from './query/grouped-query.js';
export type { Query } from './query/query.js';
export type { BelongsToManyQuery } from './relations/pivot-query.js';
export type { BelongsToQuery, HasQuery } from './relations/relation-queries.js';
export type { BelongsTo, BelongsToMany, HasMany, HasOne } from './relations/types.js';
export { createMemoryService } from './services/memory-service.js';
export { createModelService } from './services/model-service.js';
export type { CursorPage, Page } from './table-query.js';
export { modelsByAttributes, modelsByKey } from './stored-models.js';
