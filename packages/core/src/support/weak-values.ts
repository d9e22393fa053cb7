import { host } from './host.js';

/** A map that does not keep its values alive, except on an engine that has no weak references. */
export class WeakValues<K, V extends object> {
  readonly #refs = new Map<K, { deref(): V | undefined }>();
  readonly #collected =
    host.WeakRef &&
    host.FinalizationRegistry &&
    new host.FinalizationRegistry<K>((key) => this.get(key) ?? this.#refs.delete(key));

  get(key: K): V | undefined {
    return this.#refs.get(key)?.deref();
  }

  set(key: K, value: V): void {
    this.#refs.set(key, this.#collected ? new host.WeakRef!(value) : { deref: () => value });
    this.#collected?.register(value, key);
  }
}
