import type { AnyKey } from '../keys/types.js';
import type { Binding } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import type { Build, MemberSite } from '../model/frame.js';
import { reach } from '../support/graphs.js';
import { declaredSites, keysAt, linkedFrom, sitesOf } from './edges.js';
import { homeOf, recall } from './instances.js';
import { behindAliases, declaredKeys, find, partsOf } from './lookup.js';

/** The instances that a build has resolved, and those that its members would give or build on. */
export function dependenciesOf(build: Build): Build[] {
  return [...linkedFrom(build), ...instancesBehind(build.container, [], sitesOf(build))];
}

/** The instances that an async factory may have read, where no context could follow it. */
export function suspectsOf({ container, notes }: Build): Build[] {
  return notes?.suspectReads ? instancesBehind(container, [...notes.suspectReads], []) : [];
}

/** The keys that a build was made from or can read, present or not, its own included. */
export function keysUsedBy(build: Build): AnyKey[] {
  const { key, reads = [], notes } = build.binding;
  const late = [...(notes?.lateReads ?? []), ...(build.notes?.suspectReads ?? [])];
  return [key, ...reads, ...late, ...keysAt(sitesOf(build))];
}

/** Every binding that, as far as is known, goes into a build of this one. */
export function bindingsBehind(container: ContainerState, binding: Binding): Binding[] {
  const next = (at: Binding): Binding[] => inputsOf(homeOf(container, at) ?? container, at);
  return [...reach([binding], next).keys()];
}

function inputsOf(home: ContainerState, binding: Binding): Binding[] {
  const keys = [...declaredKeys(binding), ...(binding.reads ?? [])];
  return [...keys.flatMap((key) => find(home, key) ?? []), ...partsOf(binding)];
}

/** The built instances that reading these would meet, looking through whatever it would build. */
function instancesBehind(container: ContainerState, keys: AnyKey[], sites: MemberSite[]): Build[] {
  const found: Build[] = [];
  const toBuild = new Map<Binding, ContainerState>();
  const read = (asker: ContainerState, binding: Binding | undefined, isFresh?: boolean): void => {
    if (!binding) return;
    const home = isFresh ? asker : homeOf(asker, binding);
    const instance = home && !isFresh && recall(home, binding);
    if (instance) found.push(instance);
    else if (home) toBuild.set(isFresh ? behindAliases(home, binding) : binding, home);
  };
  const readMembers = (home: ContainerState, members: readonly MemberSite[]): void => {
    for (const site of members) {
      for (const key of keysAt([site])) read(home, find(home, key), site.isFactory);
    }
  };

  for (const key of keys) read(container, find(container, key));
  readMembers(container, sites);
  for (const [binding, home] of toBuild) {
    for (const input of inputsOf(home, binding)) read(home, input);
    readMembers(home, binding.notes?.sites ?? declaredSites(binding));
  }
  return found;
}
