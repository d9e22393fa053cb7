import type { Instance } from '../model/records.js';
import { ASYNC_DISPOSE, DISPOSE, ignore, isObject } from '../support/values.js';
import { weakly } from '../support/weak-values.js';
import { callDisposeMethod, disposeMethodOf } from './dispose-method.js';

// A wrapper from `decorate` often has a dispose method only because it passes on whatever it is
// asked, as a `Proxy` does. Calling that would close the inner value a second time, or close one that
// is only borrowed.

export function noteWrapped(wrapper: Instance, inner: unknown): void {
  if (!isObject(inner) || !disposeMethodOf(inner)) return;
  const isWeak = wrapper.registration.lifetime === 'weak';
  wrapper.wrapped = isWeak ? weakly(inner) : { deref: () => inner };
}

/** Calls the wrapper's dispose method, as far as that does not just pass on to that of `inner`. */
export function disposeWrapper(wrapper: object, inner: object | undefined): unknown {
  if (inner === undefined || inner === wrapper) return callDisposeMethod(wrapper);
  const prototype = Reflect.getPrototypeOf(wrapper);
  const method = disposeMethodOf(wrapper);
  const isSameMethod = method === disposeMethodOf(inner);
  // Unless its own class gives it that method, it has copied the method or passes it on.
  if (isSameMethod && (prototype === inner || method !== disposeMethodOf(prototype))) return;
  if (prototype !== inner && prototype !== Reflect.getPrototypeOf(inner))
    return method?.call(wrapper);

  // A proxy looks just like a second object of the same class, except that it shows what is done to
  // `inner`. So the inner method is hidden for a moment, and a proxy is disposed meanwhile.
  const name = ASYNC_DISPOSE in inner ? ASYNC_DISPOSE : DISPOSE;
  const original = Reflect.getOwnPropertyDescriptor(inner, name);
  if (!Reflect.defineProperty(inner, name, { value: ignore, configurable: true })) {
    // The inner value is frozen, and so is any proxy of it.
    return Reflect.isExtensible(wrapper) ? method?.call(wrapper) : undefined;
  }
  try {
    const isProxy = Reflect.getOwnPropertyDescriptor(wrapper, name)?.value === ignore;
    if (isProxy || prototype === inner) return callDisposeMethod(wrapper);
  } finally {
    if (original) Reflect.defineProperty(inner, name, original);
    else Reflect.deleteProperty(inner, name);
  }
  return method?.call(wrapper);
}
