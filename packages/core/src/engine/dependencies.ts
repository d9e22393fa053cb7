import type { AnyKey } from '../keys/types.js';
import type { Binding } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import type { Build } from '../model/frame.js';
import { reach } from '../support/graphs.js';
import { linkedFrom, memberKeys } from './edges.js';
import { homeOf, recall } from './instances.js';
import { declaredKeys, find, partsOf } from './lookup.js';

/** The instances that a build has resolved, and those that its members would give or build on. */
export function dependenciesOf(build: Build, keys = memberKeys(build)): Build[] {
  const found = linkedFrom(build);
  const { container } = build;
  reach(bindingsFor(container, keys), (binding) => {
    const home = homeOf(container, binding);
    const instance = home && recall(home, binding);
    if (instance) found.push(instance);
    if (instance || !home) return [];
    const needs = [...declaredKeys(binding), ...(binding.reads ?? [])];
    return [...bindingsFor(home, needs), ...partsOf(binding)];
  });
  return found;
}

/** The keys that a build was made from or can read, present or not, its own included. */
export function keysUsedBy(build: Build): AnyKey[] {
  const { key, reads = [], notes } = build.binding;
  return [key, ...reads, ...(notes?.lateReads ?? []), ...unlinkedKeys(build)];
}

/** The keys that a build may have read with no edge to show for it. */
export function unlinkedKeys(build: Build): AnyKey[] {
  return [...memberKeys(build), ...(build.notes?.suspectReads ?? [])];
}

function bindingsFor(container: ContainerState, keys: AnyKey[]): Binding[] {
  return keys.flatMap((key) => find(container, key) ?? []);
}
