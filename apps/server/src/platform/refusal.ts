export type Reason = 'unauthenticated' | 'not-found' | 'conflict' | 'unaffordable';

/** A request that the rules do not allow. Its message is meant for the client. */
export class Refusal extends Error {
  constructor(
    readonly reason: Reason,
    message: string,
  ) {
    super(message);
  }
}
