/** The container's context for a request or job. A class that injects `Tenant` gets the current one. */
export class Tenant {
  constructor(
    readonly id: number,
    readonly slug: string,
  ) {}
}
