import { type Container, DIError } from '@heddle/core';
import { nextTick, onScopeDispose } from 'vue';
import { detached } from './detached.js';
import { nearestContainer, provideContainer, requireSetupScope } from './provide.js';

/**
 * Gives this component and its descendants a scope, which is disposed after they have unmounted.
 * `setup` is synchronous, and registers what only they see.
 *
 * @param setup - Is given the new scope, to register values in.
 *
 * @example
 * ```ts
 * provideScope((scope) => scope.registerInstance(UserName, props.user));
 * const basket = useInjected(Basket);
 * ```
 */
export function provideScope(setup?: (scope: Container) => unknown): Container {
  // The function's kind is checked, and not its result: `(scope) => scope.registerAsync(…)` is fine.
  if (setup !== undefined && Object.prototype.toString.call(setup) !== '[object Function]') {
    const message =
      'The argument of provideScope must be a synchronous function. For what takes time, call scope.registerLazyAsync in it.';
    throw new DIError('INVALID_ARGUMENT', message);
  }
  requireSetupScope('provideScope');
  const scope = nearestContainer('provideScope').createScope();
  // Unlike `onUnmounted`, this also runs for a component that never got as far as mounting.
  onScopeDispose(() => void disposeAfterUnmount(scope));
  provideContainer(scope);
  if (setup) detached(() => scope.run(() => void setup(scope)));
  return scope;
}

async function disposeAfterUnmount(scope: Container): Promise<void> {
  // Vue has yet to queue the `unmounted` hooks of the subtree, which may still use the scope.
  await Promise.resolve();
  // A failed flush is reported by Vue, and is no reason to keep the scope.
  await nextTick().catch(() => {});
  // The component is gone, so no `errorCaptured` hook can be told.
  await scope.dispose().catch((error: unknown) => console.error(error));
}
