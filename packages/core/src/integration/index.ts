// For authors of framework adapters. An app needs none of this.
import { stateOf } from '../container.js';
import { checkFunction, invalid } from '../errors/arguments.js';
import type { Container } from '../index.js';
import { checkKey } from '../keys/key.js';
import type { AnyKey, Key } from '../keys/types.js';
import { runtime } from '../model/runtime.js';
import { processWide } from '../support/process-wide.js';

/** Tells Heddle of the request that a framework is handling, where nothing can call `scope.run`. */
export interface ScopeSource {
  /** The container that is current while no `run`, build, hook or disposer names one. */
  current(): Container | undefined;
  /** Why no scope may be read right now, as inside a cache that outlives the request; or `undefined`. */
  refusal(): string | undefined;
}

/** Sets the one source of scopes for the whole process, or with `undefined` removes it. */
export function setScopeSource(source: ScopeSource | undefined): void {
  if (source !== undefined) {
    checkFunction(source?.current, 'current of a scope source');
    checkFunction(source.refusal, 'refusal of a scope source');
  }
  runtime().scopeSource = source;
}

/**
 * Makes all the keys that are given this `id` one key, for bundlers that evaluate a file several
 * times. A class also gets `name` back, which a minifier may have changed.
 */
export function identifyKey<K extends Key<unknown>>(key: K, id: string, name?: string): K {
  checkKey(key);
  if (typeof id !== 'string') throw invalid('The id of a key', 'a string', id);
  const firstById = processWide('identified', () => new Map<string, AnyKey>());
  const first = firstById.get(id) ?? key;
  firstById.set(id, first);
  if (first !== key) (runtime().originalKeys ??= new WeakMap()).set(key, first);
  // A static member called `name` is writable, or a getter, and is the user's own.
  if (name !== undefined && Object.getOwnPropertyDescriptor(key, 'name')?.writable === false) {
    Reflect.defineProperty(key, 'name', { value: name });
  }
  return key;
}

/**
 * Has a factory's error thrown as it is, not as `FACTORY_FAILED`, if it passes `test`. That holds
 * for resolves made through this container or its children, and while one of them is current.
 */
export function passErrorsThrough(container: Container, test: (error: unknown) => boolean): void {
  checkFunction(test, 'The test of passErrorsThrough');
  stateOf(container).passesThrough = test;
}

export { instanceOwner } from './instance-owner.js';
