/** The given nodes, and all that they lead to. */
export function reachable<T>(from: T[], next: (node: T) => T[]) {
  const seen = new Set(from);
  for (const node of seen) for (const each of next(node)) seen.add(each);
  return seen;
}
