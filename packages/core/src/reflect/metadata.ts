// Loaded here, the polyfill is in place before any class that imports one of our decorators.
import 'reflect-metadata';
import { DIError, type Key } from '../index.js';

/** What the compiler records in place of a type that is no class of the user's. */
const STAND_INS = /* @__PURE__ */ new Map<unknown, string>([
  [String, 'a string'],
  [Number, 'a number'],
  [Boolean, 'a boolean'],
  [BigInt, 'a bigint'],
  [Symbol, 'a symbol'],
  [Array, 'an array'],
  [Promise, 'a promise'],
]);

export const TURN_ON_METADATA =
  'set experimentalDecorators and emitDecoratorMetadata, with a compiler that follows them (esbuild does not)';

/** The class that a recorded type stands for. `decorator` is how to name a key at that place. */
export function keyFromType(type: unknown, place: () => string, decorator: string): Key<unknown> {
  const forward = `${decorator}(forwardRef(() => Class))`;
  if (type === undefined) {
    throw misuse(
      `The type of ${place()} is undefined at run time. A circular import is the usual cause: write ${forward}.`,
    );
  }
  const standIn = STAND_INS.get(type);
  if (standIn) {
    throw misuse(`The type of ${place()} is ${standIn}, not a class. Write ${decorator}(Token).`);
  }
  // tsc records a class imported as a type as `Function`. Some compilers record whatever
  // value has the name of the type, such as an enum.
  if (type === Object || type === Function || typeof type !== 'function' || !type.prototype) {
    throw misuse(
      `The type of ${place()} is erased at run time. For an interface, a union or a function, write ${decorator}(Token). ` +
        `For a class, import it without "type", or in a circular import write ${forward}.`,
    );
  }
  return type;
}

export function misuse(message: string): DIError {
  return new DIError('DECORATOR', message);
}

/** The name of a class, given it or its prototype. */
export function className(target: object): string {
  const { name } = typeof target === 'function' ? target : target.constructor;
  return (typeof name === 'string' && name) || '(anonymous)';
}
