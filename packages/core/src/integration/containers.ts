import { apiOf, stateOf } from '../container.js';
import { checkFunction } from '../errors/arguments.js';
import type { Container } from '../index.js';
import { homeOf } from '../instances/cache.js';
import * as containers from '../model/containers.js';
import { find } from '../registry/lookup.js';
import { behindAliases } from '../registry/sources.js';
import type { Key } from '../types/keys.js';

/**
 * The container that made this child or scope. A root has none.
 *
 * @param container - The container to inspect.
 */
export function parentOf(container: Container): Container | undefined {
  const { parent } = stateOf(container);
  return parent && apiOf(parent);
}

/**
 * Whether the container, or one above it, has finished its disposal.
 *
 * @param container - The container to inspect.
 */
export function isDisposed(container: Container): boolean {
  return containers.isDisposed(stateOf(container));
}

/**
 * The container that would keep the key's instance if `container` asked for it, or `undefined` if
 * none would. It looks behind aliases, and builds nothing.
 *
 * @param container - The container that would ask.
 * @param key - The key that it would ask for.
 */
export function instanceOwner(container: Container, key: Key<unknown>): Container | undefined {
  const asker = stateOf(container);
  const found = find(asker, key);
  const registration = found && behindAliases(asker, found);
  const home = registration?.isCached ? homeOf(asker, registration) : undefined;
  return home && apiOf(home);
}

/**
 * Has a factory's error thrown as it is, not as `FACTORY_FAILED`, if it passes `test`. That holds
 * for resolves made through this container or its children, and while one of them is current.
 *
 * @param container - The container that the rule is set on.
 * @param test - Returns `true` for an error to leave unwrapped, such as a framework's redirect.
 */
export function passErrorsThrough(container: Container, test: (error: unknown) => boolean): void {
  checkFunction(test, 'The test of passErrorsThrough');
  stateOf(container).passesErrorThrough = test;
}

/**
 * Has a child's `stop` hooks run before those of its siblings, and so before all others in its
 * parent. A server needs that, as the requests that it is finishing may use any service.
 *
 * @param child - The child container whose services are to stop first.
 */
export function stopFirst(child: Container): void {
  stateOf(child).stopsFirst = true;
}
