import { checkKey, isKey, keyIfLoaded } from '../keys/key.js';
import type { AnyKey } from '../keys/types.js';
import { type Binding, notesOf } from '../model/binding.js';
import { type ContainerState, lineage } from '../model/container-state.js';
import { type Build, type Frame, type MemberSite, valueOf } from '../model/frame.js';
import { runtime } from '../model/runtime.js';
import { reach } from '../support/graphs.js';
import { isObject } from '../support/values.js';
import { ambientFrame } from './context.js';

/** Records that the instance for which `frame` works depends on `to`. */
export function link(frame: Frame, to: Build): void {
  const { reader } = frame;
  // An edge into a child would keep that child, such as a request, for as long as the reader.
  if (reader === undefined || to.container.depth > reader.container.depth) return;
  if (reader.running) reader.edges = { to, next: reader.edges, isLate: false };
  else linkLate(reader, to);
}

/** Late reads can repeat without end, so each key keeps only the edges that disposal needs. */
function linkLate(reader: Build, to: Build): void {
  let edge = reader.edges;
  while (edge !== undefined && edge.to.binding.key !== to.binding.key) edge = edge.next;
  if (edge?.to === to) return;
  if (edge === undefined || !edge.isLate || edge.to.notes?.hasDisposable) {
    reader.edges = { to, next: reader.edges, isLate: true };
    return;
  }
  const replaced = edge.to;
  edge.to = to;
  if (!replaced.binding.isCached) return;
  // The old instance may be collected, but what was reached through it still has to outlast us.
  const linked = new Set(linkedFrom(reader));
  for (const [behind] of reach([replaced], linkedFrom)) {
    if (behind.notes?.dispose && !linked.has(behind)) {
      reader.edges = { to: behind, next: reader.edges, isLate: true };
    }
  }
}

/** The instances that a build resolved, then or since. */
export function linkedFrom(build: Build): Build[] {
  const targets: Build[] = [];
  for (let edge = build.edges; edge; edge = edge.next) targets.push(edge.to);
  return targets;
}

/** Notes for diagnostics that a binding's factory asked for `key`. */
export function noteRead(binding: Binding, key: AnyKey, isLate: boolean): void {
  checkKey(key);
  if (isLate) (notesOf(binding).lateReads ??= new Set()).add(key);
  else if (binding.reads === undefined) binding.reads = [key];
  else if (!binding.reads.includes(key)) binding.reads.push(key);
}

/** With no context to go by, a read may be that of any async factory under way that has none. */
export function noteSuspectRead(asker: ContainerState, key: AnyKey): void {
  if (ambientFrame() || !isKey(key)) return;
  for (const { notes } of lineage(asker)) {
    for (const build of notes?.pending ?? []) build.notes!.suspectReads?.add(key);
  }
}

/** The public members that we have given `object`, on itself or on its prototypes. */
export function sitesOn(object: unknown): MemberSite[] {
  // Bulk data has no members, and can have millions of keys.
  if (Array.isArray(object) || ArrayBuffer.isView(object)) return [];
  const { sites } = runtime();
  const found = new Map<PropertyKey, MemberSite | undefined>();
  for (let at = object; isObject(at) && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const name of Reflect.ownKeys(at)) {
      const descriptor: { get?: object } | undefined = Object.getOwnPropertyDescriptor(at, name);
      if (!found.has(name)) found.set(name, sites.get(descriptor?.get as object));
    }
  }
  return [...found.values()].filter((site) => site !== undefined);
}

/** The members of a registered class that can be found without building it. */
export function declaredSites({ kind, make }: Binding): MemberSite[] {
  return kind === 'class' ? sitesOn(make!.prototype) : [];
}

/** An instance's members, read or not: a warm read leaves no edge. */
export function sitesOf(build: Build): MemberSite[] {
  // A stored value was made outside any build, so nothing saw its members being declared.
  const isStored = build.binding.kind === 'value' && build.notes?.dispose;
  return [...(build.notes?.sites ?? []), ...(isStored ? sitesOn(valueOf(build)) : [])];
}

export function keysAt(sites: readonly MemberSite[]): AnyKey[] {
  return sites.flatMap((site) => keyIfLoaded(site.key) ?? []);
}
