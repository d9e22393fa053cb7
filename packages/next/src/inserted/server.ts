// Called by the code that the loader inserts into server bundles. Each bundle evaluates a file for
// itself, and so has its own copy of every class and token. Copies with one id become one key.
import type { Key } from '@heddle/core';
import { identifyKey } from '@heddle/core/integration';
import { processWide } from '../server/process-wide.js';
import { type Class, isClass, looksMinified } from './names.js';

const identified = processWide('identified', () => new WeakSet<object>());
const idsByPrototype = processWide('prototypes', () => new WeakMap<object, string>());
const plainHasInstance = Function.prototype[Symbol.hasInstance];

export function declaredClass(Class: Class, name: string, id: string): void {
  // A class decorator may have put anything in its place.
  if (!isClass(Class) || identified.has(Class)) return;
  identified.add(identifyKey(Class, id, name));
  idsByPrototype.set(Class.prototype as object, id);
  if (Class[Symbol.hasInstance] === plainHasInstance) {
    Reflect.defineProperty(Class, Symbol.hasInstance, {
      value: isInstanceOfAnyCopy,
      configurable: true,
      writable: true,
    });
  }
}

/** Services come from the bundle that bootstrapped, and so do the errors that a page catches from them. */
function isInstanceOfAnyCopy(this: Class, value: unknown): boolean {
  if (plainHasInstance.call(this, value)) return true;
  const id = idsByPrototype.get(this.prototype as object);
  if (id === undefined || Object(value) !== value) return false;
  let prototype = Reflect.getPrototypeOf(value as object);
  while (prototype && idsByPrototype.get(prototype) !== id) {
    prototype = Reflect.getPrototypeOf(prototype);
  }
  return prototype !== null;
}

/** For a value that the loader could only guess to be a key. Gives the value. */
export function possibleToken<T>(value: T, id: string): T {
  if (typeof value !== 'object' || value === null || identified.has(value)) return value;
  try {
    const name: unknown = 'name' in value && value.name;
    // With its name in the id, a token that an edit renames or moves is not taken for another.
    if (typeof name === 'string')
      identified.add(identifyKey(value as Key<unknown>, `${id}:${name}`));
  } catch {
    // Core refuses what is not a key, and a proxy may refuse to be looked at.
  }
  return value;
}

export function possibleKey(read: () => unknown, name: string, id: string): void {
  try {
    const value = read();
    if (!isClass(value)) possibleToken(value, id);
    else if (!identified.has(value)) {
      identified.add(identifyKey(value, id, looksMinified(value) ? name : undefined));
    }
  } catch {
    // A circular import has no value yet.
  }
}
