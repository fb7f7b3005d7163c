/** A statement has ended. It is also reported when the statement failed. */
export class QueryExecuted {
  static readonly eventName = 'tenon.database.query';

  constructor(
    readonly sql: string,
    /** As they were sent, so they may hold secrets. */
    readonly bindings: readonly unknown[],
    readonly milliseconds: number,
    /** The connection's name. */
    readonly connection: string,
    readonly error?: unknown,
  ) {}
}
