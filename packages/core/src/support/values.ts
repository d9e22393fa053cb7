// The fallbacks are the symbols that compilers use for `using` where the runtime has none.
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

/** Node's `console.log` prints what the method of this name gives. */
export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** A value inside an array, so that a promise among values is never mistaken for one to await. */
export type Box = readonly [unknown];

export function unbox(box: Box): unknown {
  return box[0];
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** `Object.hasOwn`, which older engines lack. */
export function hasOwn(object: object, name: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, name);
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

export function lastOf<T>(items: ArrayLike<T>): T | undefined {
  return items[items.length - 1];
}

/** The map's value for `key`, which is made and stored if there is none yet. */
export function getOrCreate<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

export function addToGroup<K, V>(groups: Map<K, Set<V>>, key: K, item: V): void {
  getOrCreate(groups, key, () => new Set<V>()).add(item);
}

/** Removes the key with its last item, so that the map does not keep it alive. */
export function removeFromGroup<K, V>(groups: Map<K, Set<V>>, key: K, item: V): void {
  const group = groups.get(key);
  if (group?.delete(item) && group.size === 0) groups.delete(key);
}

/** Up to this length, scanning a list costs less than keeping a set of its items. */
const SHORT_LIST = 32;
const itemsOfLongLists = /* @__PURE__ */ new WeakMap<unknown[], Set<unknown>>();

/** Adds an item to a list that only ever grows, unless it is there, and gives the list. */
export function addOnce<T>(list: T[] | undefined, item: T): T[] {
  if (list === undefined) return [item];
  if (list.length > SHORT_LIST) {
    const items = getOrCreate(itemsOfLongLists, list, () => new Set(list));
    if (!items.has(item) && items.add(item)) list.push(item);
  } else if (!list.includes(item)) {
    list.push(item);
  }
  return list;
}

export function ignore(): void {}

/** One empty list for all who need one. */
export const NONE: readonly never[] = [];
