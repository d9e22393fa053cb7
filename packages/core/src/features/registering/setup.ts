import { runtime } from '../../model/runtime.js';
import { promiseFrom } from '../../support/promises.js';

/**
 * Calls a function that registers things, and gives what the caller may have to await.
 *
 * `(c) => c.registerInstance(Key, value)` returns the value only because it is written without
 * braces. That may be a thenable such as a mock or a query builder, and awaiting it would hang or
 * run the query. So a value that the function has just registered counts as no result.
 */
export function callSetup(setup: () => unknown): Promise<unknown> | undefined {
  const state = runtime();
  const outer = state.registeredValues;
  const values = (state.registeredValues = outer ?? []);
  try {
    const result = setup();
    return values.includes(result) ? undefined : promiseFrom(result);
  } finally {
    state.registeredValues = outer;
  }
}

export function noteRegisteredValue(value: unknown): unknown {
  runtime().registeredValues?.push(value);
  return value;
}
