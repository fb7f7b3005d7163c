import type { EventDispatcher } from '@tenonjs/contracts';
import type { Definition } from './definition.js';
import type { Model } from './model.js';
import { stateOf } from './stateful.js';

/** Each model event is heard by its class, and by a name such as `User.created`. */
export abstract class ModelEvent<M extends object = Model> {
  readonly model: M;
  /** `User.created` */
  readonly eventAlias: string;

  constructor(model: M) {
    this.model = model;
    this.eventAlias = aliasOf(stateOf(model).definition, new.target as unknown as ModelEventClass);
  }
}

export class ModelRetrieved<M extends object = Model> extends ModelEvent<M> {
  static readonly eventName = 'tenon.model.retrieved';
}

/** A listener that returns false stops the save, as it does for the other three that end in "ing". */
export class ModelSaving<M extends object = Model> extends ModelEvent<M> {
  static readonly eventName = 'tenon.model.saving';
}

export class ModelCreating<M extends object = Model> extends ModelEvent<M> {
  static readonly eventName = 'tenon.model.creating';
}

export class ModelCreated<M extends object = Model> extends ModelEvent<M> {
  static readonly eventName = 'tenon.model.created';
}

export class ModelUpdating<M extends object = Model> extends ModelEvent<M> {
  static readonly eventName = 'tenon.model.updating';
}

export class ModelUpdated<M extends object = Model> extends ModelEvent<M> {
  static readonly eventName = 'tenon.model.updated';
}

export class ModelSaved<M extends object = Model> extends ModelEvent<M> {
  static readonly eventName = 'tenon.model.saved';
}

export class ModelDeleting<M extends object = Model> extends ModelEvent<M> {
  static readonly eventName = 'tenon.model.deleting';
}

export class ModelDeleted<M extends object = Model> extends ModelEvent<M> {
  static readonly eventName = 'tenon.model.deleted';
}

interface ModelEventClass {
  readonly eventName: string;
  new (model: object): object;
}

/** Kept, because a name that is built anew must be hashed anew at each look-up. */
const aliases = new WeakMap<Definition, Record<string, string>>();

function aliasOf(definition: Definition, { eventName }: ModelEventClass): string {
  let known = aliases.get(definition);
  if (!known) aliases.set(definition, (known = {}));
  return (known[eventName] ??= definition.name + eventName.slice('tenon.model'.length));
}

export function isHeard(events: EventDispatcher, Event: ModelEventClass, definition: Definition): boolean {
  return events.hasListeners(Event.eventName) || events.hasListeners(aliasOf(definition, Event));
}

/** Gives false when a listener did. */
export function announce(Event: ModelEventClass, model: object): Promise<boolean> | true {
  const { orm, definition } = stateOf(model);
  const { events } = orm;
  return events && isHeard(events, Event, definition) ? events.dispatch(new Event(model)) : true;
}
