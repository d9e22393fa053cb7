import { hasOwn } from '../support/values.js';

/**
 * Where `object` gets the property from: itself or a prototype. What every object has does not
 * count.
 */
export function findHolder(object: object, name: PropertyKey): object | undefined {
  let holder: object | null = object;
  while (holder && !hasOwn(holder, name)) holder = Reflect.getPrototypeOf(holder);
  return holder && holder !== Object.prototype && name !== 'constructor' ? holder : undefined;
}

const boundMethods = new WeakMap<object, Map<unknown, unknown>>();

/** Reads a property for use away from its object: a method comes bound, and the same every time. */
export function readProperty(object: object, name: PropertyKey): unknown {
  const value: unknown = Reflect.get(object, name);
  if (typeof value !== 'function' || hasOwn(object, name) || getterOf(object, name)) {
    return value;
  }
  let methods = boundMethods.get(object);
  if (!methods) boundMethods.set(object, (methods = new Map<unknown, unknown>()));
  if (!methods.has(value)) methods.set(value, value.bind(object));
  return methods.get(value);
}

export function getterOf(object: object, name: PropertyKey): object | undefined {
  const holder = findHolder(object, name);
  return holder && Reflect.getOwnPropertyDescriptor(holder, name)?.get;
}
