import { nameOf } from '../keys/key.js';
import type { AnyKey } from '../types/keys.js';
import { classOf } from './member.js';
import {
  type BuildFrame,
  type ContainerState,
  Frame,
  type Graph,
  Origin,
  type Registration,
  type Trail,
} from './records.js';

/** A frame that takes from its parent how deep it is, and who answers for what it builds. */
export function childFrame(
  container: ContainerState,
  registration: Registration | undefined,
  parent: Frame | undefined,
): Frame {
  const frame = new Frame(container, registration, parent);
  frame.isOwned = container.scope !== undefined;
  if (parent !== undefined) {
    frame.depth = parent.depth;
    frame.isTracked = parent.isTracked;
    if (parent.isOwned && parent.container === container) frame.isOwned = true;
  }
  return frame;
}

/** The frame and its parents, innermost first. */
export function chainOf(frame: Frame | undefined): Frame[] {
  const chain: Frame[] = [];
  for (; frame; frame = frame.parent) chain.push(frame);
  return chain;
}

/** The graph that a build belongs to. A singleton's build starts a new one. */
export function graphOf(frame: BuildFrame): Graph {
  const startsGraph = frame.isShared && frame.registration.isSingleton;
  return (frame.graph ??= (!startsGraph && graphAround(frame.container, frame.parent)) || {
    instances: undefined,
  });
}

/**
 * The graph that a resolve in `container` joins, when `parent` makes it. No graph spans two
 * containers.
 */
export function graphAround(container: ContainerState, parent?: Frame): Graph | undefined {
  if (parent?.container !== container) return undefined;
  return parent.registration !== undefined
    ? graphOf(parent as BuildFrame)
    : (parent.graph ?? graphAround(container, parent.parent));
}

/** A decorator and what it wraps, or a list and its items, are one key to the user. */
export function isPartOf(frame: Frame | undefined, key: AnyKey): boolean {
  const whole = frame?.registration;
  return whole !== undefined && whole.key === key && whole.provider.parts !== undefined;
}

export function trailOf(frame: Frame | undefined): Trail | undefined {
  if (frame === undefined || frame.trail !== undefined) return frame?.trail;
  const { registration, parent } = frame;
  const outer = trailOf(parent);
  if (registration === undefined) return outer;
  const isHidden = parent?.registration !== registration && isPartOf(parent, registration.key);
  return (frame.trail = isHidden ? outer : { key: registration.key, outer });
}

/** The names of the keys from the outermost resolve down to `frame`. */
export function pathOf(frame: Frame | undefined): string[] {
  const path: string[] = [];
  for (let trail = trailOf(frame); trail; trail = trail.outer) path.push(nameOf(trail.key));
  return path.reverse();
}

/** What is kept of a build for later. It has to be asked for before the build ends. */
export function originOf(frame: BuildFrame): Origin {
  if (frame.origin === undefined) {
    const origin = new Origin(frame.container, frame.registration, graphOf(frame), trailOf(frame));
    origin.instance = frame.instance;
    origin.isOwned = frame.isOwned;
    frame.origin = origin;
  }
  return frame.origin;
}

/** Whom a transient is being built for. See `Resolver.consumer`. */
export function consumerOf({ registration, parent }: BuildFrame): AnyKey | undefined {
  if (registration.lifetime !== 'transient') return undefined;
  let { key } = registration;
  for (let at = parent; at !== undefined; at = at.parent) {
    const { read, registration: asker, instance } = at;
    if (read) return read.owner ? classOf(read.member, read.owner) : read.origin.registration?.key;
    // A resolver that an instance has kept still asks for that instance.
    if (!asker && instance)
      return instance.registration === registration ? undefined : instance.registration.key;
    if (!asker) continue;
    if (asker.provider.kind !== 'alias' && !isPartOf(at, key)) return asker.key;
    if (asker.lifetime !== 'transient') return undefined;
    key = asker.key;
  }
  return undefined;
}
