import { type BuildFrame, Provider } from '../model/records.js';
import { NONE } from '../support/values.js';

export function valueProvider(value: unknown): Provider {
  return new Provider('value', value, NONE, storedValue);
}

function storedValue({ registration }: BuildFrame): unknown {
  return registration.provider.source;
}

/** Stands in for a key that each scope registers itself. `checkHome` never lets it be built. */
export function declaredProvider(): Provider {
  return new Provider('declared', undefined, NONE, storedValue);
}
