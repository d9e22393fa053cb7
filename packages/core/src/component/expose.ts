import { type Container, DIError, type Key, type Release } from '../index.js';
import type { AnyComponent } from './needs.js';
import { findHolder, getterOf, readProperty } from './properties.js';
import { isShared } from './shared.js';

/**
 * Registers properties of a component in a container, each under the key that `keys` gives it. They
 * are read when resolved, and the container never disposes them.
 *
 * @param component - The component that has the properties.
 * @param container - The container to register them in.
 * @param keys - The key for each property that is to be registered.
 * @returns A function that releases these registrations.
 * @example
 * ```ts
 * expose(app, Container.shared, { http: Http, clock: Clock });
 * ```
 */
export function expose<Properties>(
  component: AnyComponent & NoInfer<Properties>,
  container: Container,
  keys: { readonly [Name in keyof Properties]: Key<Properties[Name]> },
): Release {
  const entries = Reflect.ownKeys(keys).map((name) => ({
    name,
    key: Reflect.get(keys, name),
  }));
  // All checks come first, so that a fault replaces nothing.
  for (const { name, key } of entries) {
    if (!findHolder(component, name)) throw noSuchProperty(component, name);
    container.has(key);
  }

  const releases = entries.map(({ name, key }) =>
    // Through `run`, so that a shared value never belongs to the request that happened to ask
    // first.
    container.registerLazy<unknown>(key, () => container.run(() => readProperty(component, name)), {
      lifetime: isShared(getterOf(component, name)) ? 'singleton' : 'transient',
      // Else a scope or a fork would dispose a value that the component still hands out.
      dispose: false,
    }),
  );
  return () => releases.forEach((release) => release());
}

function noSuchProperty(component: object, name: PropertyKey): DIError {
  return new DIError(
    'INVALID_ARGUMENT',
    `${component.constructor.name} has no property "${String(name)}". Expose it from the component that declares it.`,
  );
}
