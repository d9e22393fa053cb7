/** The entry for `key`, which is made at the first call. */
export function remember<K, V>(
  map: { get(key: K): V | undefined; has(key: K): boolean; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = map.get(key);
  if (value === undefined && !map.has(key)) map.set(key, (value = make()));
  return value as V;
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) remember(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** The first item for each key. */
export function distinctBy<V>(items: Iterable<V>, keyOf: (item: V) => unknown): V[] {
  const first = new Map<unknown, V>();
  for (const item of items) remember(first, keyOf(item), () => item);
  return [...first.values()];
}
