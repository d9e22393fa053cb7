import type { Registration } from '../model/records.js';
import { asyncFactoryProvider, factoryProvider } from '../providers/factory.js';
import type { Factory } from '../types/keys.js';

/**
 * Makes a registration that has just been made give what `factory` gives, and run none of the app's
 * code. Returns the function that undoes this.
 */
export function standInFor(registration: Registration, factory: Factory<unknown>): () => void {
  const { provider, disposalRule, hooks } = registration;
  Object.assign(registration, {
    provider:
      provider.kind === 'eagerAsync'
        ? asyncFactoryProvider('eagerAsync', factory, (_frame, [value]) => value)
        : factoryProvider(factory),
    disposalRule: 'passed on',
    hooks: undefined,
  });
  return () => void Object.assign(registration, { provider, disposalRule, hooks });
}
