// Called by the code that the loader inserts into browser bundles. A browser evaluates each file
// once, so its keys need no identity, only the names that the minifier takes away.
import { type Class, isClass, looksMinified } from './names.js';

export function declaredClass(Class: Class, name: string): void {
  // A static member called `name` is writable, or a getter, and is the user's own.
  if (Object.getOwnPropertyDescriptor(Class, 'name')?.writable === false) {
    Reflect.defineProperty(Class, 'name', { value: name });
  }
}

export function possibleKey(read: () => unknown, name: string): void {
  try {
    const value = read();
    if (isClass(value) && looksMinified(value)) declaredClass(value, name);
  } catch {
    // A circular import has no value yet, and keeps its short name.
  }
}
