import { host } from './host.js';

export interface Ref<T> {
  deref(): T | undefined;
}

/** A weak reference, or a strong one on an engine that has none. */
export function weakly<T extends object>(value: T): Ref<T> {
  return host.WeakRef ? new host.WeakRef(value) : { deref: () => value };
}

/** A map that does not keep its values alive. */
export class WeakValues<K, V extends object> {
  readonly #refs = new Map<K, Ref<V>>();
  readonly #collected =
    host.FinalizationRegistry &&
    new host.FinalizationRegistry<K>((key) => this.get(key) ?? this.#refs.delete(key));

  get(key: K): V | undefined {
    return this.#refs.get(key)?.deref();
  }

  set(key: K, value: V): void {
    this.#refs.set(key, weakly(value));
    this.#collected?.register(value, key);
  }
}
