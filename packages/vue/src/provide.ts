import { Container, DIError } from '@heddle/core';
import {
  type EffectScope,
  getCurrentScope,
  hasInjectionContext,
  inject,
  type InjectionKey,
  type ObjectPlugin,
  provide,
} from 'vue';

// A registered symbol, so that the ESM and CommonJS builds of this package see each other's providers.
const CONTAINER: InjectionKey<Container> = Symbol.for('heddle.vue.container');

/** Vue's `inject` skips the component's own `provide`, so that is kept here, by its effect scope. */
const providedInSetup = new WeakMap<EffectScope, Container>();

/**
 * A Vue plugin that makes a whole app use `container`. The container stays yours to dispose.
 *
 * @param container - The container that the app's components resolve from.
 *
 * @example
 * ```ts
 * createApp(App).use(containerPlugin(container)).mount('#app');
 * ```
 */
export function containerPlugin(container: Container): ObjectPlugin<[]> {
  checkContainer(container, 'containerPlugin');
  return { install: (app) => void app.provide(CONTAINER, container) };
}

/**
 * Makes the rest of this component's `setup`, and its descendants, use `container`. The container
 * stays yours to dispose.
 *
 * @param container - The container to resolve from.
 *
 * @example
 * ```ts
 * provideContainer(props.container);
 * ```
 */
export function provideContainer(container: Container): void {
  checkContainer(container, 'provideContainer');
  providedInSetup.set(requireSetupScope('provideContainer'), container);
  provide(CONTAINER, container);
}

/**
 * The nearest container or scope, or else `Container.shared`. Call it in `setup`, and keep the
 * result for event handlers.
 *
 * @example
 * ```ts
 * const container = useContainer();
 * const save = () => container.requireResolve(Drafts).save(text.value);
 * ```
 */
export function useContainer(): Container {
  return nearestContainer('useContainer');
}

export function nearestContainer(caller: string): Container {
  // Falling back on `shared` here would silently leave a request's or a component's scope.
  if (!hasInjectionContext()) throw outsideSetup(caller);
  const scope = getCurrentScope();
  return (scope && providedInSetup.get(scope)) ?? inject(CONTAINER, null) ?? Container.shared;
}

/** The effect scope of the component whose `setup` is running. */
export function requireSetupScope(caller: string): EffectScope {
  const scope = getCurrentScope();
  if (!scope || !hasInjectionContext()) throw outsideSetup(caller);
  return scope;
}

function outsideSetup(caller: string): DIError {
  const message = `${caller} was called outside a component's setup. Call it in <script setup>, or in setup() before any await. For a whole app, use app.use(containerPlugin(container)).`;
  return new DIError('INVALID_ARGUMENT', message);
}

function checkContainer(container: Container, caller: string): void {
  if (typeof container?.createScope === 'function') return;
  const message = `The argument of ${caller} must be a Container, such as Container.shared or new Container().`;
  throw new DIError('INVALID_ARGUMENT', message);
}
