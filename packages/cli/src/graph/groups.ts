import { posix } from 'node:path';
import type { GraphEdge } from '@heddle/core';
import type { SourceGraph, SourceNode } from '../source-graph.js';
import { clustersOf } from './clusters.js';
import type { GroupData } from './page-data.js';

/** About as many boxes as can be read at once on a laptop's screen. */
const SCREENFUL = 48;
const LARGEST_SMALL_GRAPH = 30;

interface Group {
  readonly name: string;
  readonly kind: GroupData['kind'];
  readonly nodes: readonly SourceNode[];
}

export function isLarge({ nodes }: SourceGraph): boolean {
  return nodes.length > LARGEST_SMALL_GRAPH;
}

/**
 * Groups services by module, else by folder. In a large graph, neither the groups nor the members of
 * one should be more than a screenful: small groups are merged, and large ones are split.
 */
export function groupsOf(graph: SourceGraph): GroupData[] {
  const { edges } = graph;
  let groups = byHome(withShortFolders(graph.nodes), edges);
  if (isLarge(graph)) {
    groups = mergedToFit(groups);
    groups = groups.flatMap((group) => splitToFit(group, edges, groups.length === 1));
    groups = withSmallestAsOne(groups);
  }
  if (groups.length < 2) return [];
  return groups.map(({ name, kind, nodes }) => ({ name, kind, ids: nodes.map(({ id }) => id) }));
}

/** Gives each node its folder, starting at the last one that they all share. */
function withShortFolders(nodes: readonly SourceNode[]): SourceNode[] {
  // A graph saved before nodes had `folder` may still have their source positions.
  const paths = nodes.map(({ folder, source }) =>
    (folder ?? (source && posix.dirname(source.file.replaceAll('\\', '/'))))?.split('/'),
  );
  const [first = [], ...others] = paths.filter((path) => path !== undefined);
  const firstDifferent = first.findIndex((name, at) => others.some((path) => path[at] !== name));
  const start = Math.max((firstDifferent < 0 ? first.length : firstDifferent) - 1, 0);
  return nodes.map((node, at) => ({ ...node, folder: paths[at]?.slice(start).join('/') }));
}

function homeOf(node: SourceNode | undefined): Omit<Group, 'nodes'> | undefined {
  if (node?.module !== undefined) return { kind: 'module', name: node.module };
  return node?.folder === undefined ? undefined : { kind: 'folder', name: node.folder };
}

function byHome(nodes: readonly SourceNode[], edges: readonly GraphEdge[]): Group[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  // A missing key has no home of its own, so it goes beside a service that needs it.
  const borrowed = new Map<string, Omit<Group, 'nodes'> | undefined>();
  for (const { from, to } of edges) borrowed.set(to, borrowed.get(to) ?? homeOf(byId.get(from)));

  return merged(
    nodes.map((node) => ({
      ...(homeOf(node) ?? borrowed.get(node.id) ?? { kind: 'cluster', name: 'Others' }),
      nodes: [node],
    })),
  );
}

/** Joins the groups that have one name and kind. */
function merged(groups: readonly Group[]): Group[] {
  const joined = new Map<string, Group & { nodes: SourceNode[] }>();
  for (const group of groups) {
    const id = `${group.kind} ${group.name}`;
    if (!joined.has(id)) joined.set(id, { ...group, nodes: [] });
    for (const node of group.nodes) joined.get(id)!.nodes.push(node);
  }
  return [...joined.values()];
}

/** Moves the deepest folders into their parents, until the groups fit on a screen. */
function mergedToFit(groups: Group[]): Group[] {
  const depthOf = ({ kind, name }: Group): number =>
    kind === 'folder' ? name.split('/').length : 0;
  for (
    let depth = groups.reduce((most, it) => Math.max(most, depthOf(it)), 0);
    depth > 2;
    depth--
  ) {
    if (groups.length <= SCREENFUL) break;
    const lifted = (group: Group): Group =>
      depthOf(group) === depth ? { ...group, name: posix.dirname(group.name) } : group;
    groups = merged(groups.map(lifted));
  }
  return groups;
}

function splitToFit(group: Group, edges: readonly GraphEdge[], isWholeGraph: boolean): Group[] {
  if (group.nodes.length <= SCREENFUL && !isWholeGraph) return [group];
  const within = (name: string): string => (isWholeGraph ? name : `${group.name}: ${name}`);

  const withoutModule = group.nodes.map((node) => ({ ...node, module: undefined }));
  const folders = group.kind === 'module' ? mergedToFit(byHome(withoutModule, edges)) : [];
  if (folders.length > 1) {
    return folders
      .map((folder) =>
        isWholeGraph ? folder : { ...folder, name: within(posix.basename(folder.name)) },
      )
      .flatMap((folder) => splitToFit(folder, edges, false));
  }
  return merged(
    clustersOf(group.nodes, edges).map(({ centre, nodes }) => {
      const name = nodes.length > 1 ? `Around ${centre.id}` : 'Others';
      return { kind: 'cluster', name: group.kind === 'cluster' ? name : within(name), nodes };
    }),
  );
}

/** Beyond a screenful, the groups of one service each become one group. */
function withSmallestAsOne(groups: Group[]): Group[] {
  if (groups.length <= SCREENFUL) return groups;
  const others = { kind: 'cluster', name: 'Others' } as const;
  return merged(groups.map((group) => (group.nodes.length > 1 ? group : { ...group, ...others })));
}
