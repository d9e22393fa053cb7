/** How many columns, in all, links may be routed across. Each costs about as much as a node. */
const MAX_CROSSINGS = 600;

interface Arc {
  from: string;
  to: string;
}

/**
 * Routing long links around boxes makes a large graph slow to lay out and mostly empty. For such a
 * graph this gives the links between neighbouring columns, which are enough to place every box.
 */
export function backbone<T extends Arc>(links: readonly T[]): T[] | undefined {
  const depthOf = depths(links);
  const span = ({ from, to }: Arc): number => depthOf(from) - depthOf(to);
  const crossings = links.reduce((sum, link) => sum + Math.max(Math.abs(span(link)) - 1, 0), 0);
  return crossings > MAX_CROSSINGS ? links.filter((link) => span(link) === 1) : undefined;
}

/** The length of the longest path from a node, not counting links that close a cycle. */
function depths(links: readonly Arc[]): (id: string) => number {
  const targets = new Map<string, string[]>(links.map(({ from }) => [from, []]));
  for (const { from, to } of links) targets.get(from)!.push(to);

  const known = new Map<string, number>();
  return function depthOf(id: string): number {
    let depth = known.get(id);
    if (depth !== undefined) return depth;
    // A link back to a node that is still being measured adds nothing.
    known.set(id, -1);
    depth = 0;
    for (const target of targets.get(id) ?? []) depth = Math.max(depth, depthOf(target) + 1);
    known.set(id, depth);
    return depth;
  };
}
