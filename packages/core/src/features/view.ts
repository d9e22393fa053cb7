import { checkObject } from '../errors/arguments.js';
import { checkKey } from '../keys/key.js';
import { INSPECT } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';

/** A container, or `UnifiedDI`. */
interface Viewed {
  requireResolve(key: AnyKey): unknown;
  registerInstance(key: AnyKey, value: unknown): unknown;
}

export function viewOf(viewed: Viewed, keys: Record<string, AnyKey>): object {
  checkObject(keys, 'The argument of view');
  // Without these, logging a view would resolve every key and print its value.
  const summary = { value: () => `[View of ${Object.keys(keys).join(', ')}]`, configurable: true };
  const view = Object.defineProperties({}, { toJSON: summary, [INSPECT]: summary });
  for (const [name, key] of Object.entries(keys)) {
    checkKey(key, `The key of ${name}`);
    Object.defineProperty(view, name, {
      enumerable: true,
      get: () => viewed.requireResolve(key),
      set: (value) => viewed.registerInstance(key, value),
    });
  }
  return view;
}
