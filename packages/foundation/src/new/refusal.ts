/** Shaped like a `TenonError`. This folder imports only Node's modules, so it runs before anything is installed. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}
