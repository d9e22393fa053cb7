import { ambientContainer, currentFrame } from '../context/current.js';
import { originOf } from '../model/frames.js';
import type { Member } from '../model/member.js';
import { type BuildFrame, type Frame, Origin } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { sharedRoot } from '../providers/roots.js';
import { addOnce } from '../support/values.js';
import { attachHolder, type Cell, cellOf, Holder, holderOf } from './holder.js';
import type { InjectedMember } from './member.js';

// An object's home is fixed when it is constructed. These functions work it out.

/** The build that a frame belongs to: its own, or the one whose hook or `run` it is. */
export function buildOf(frame: Frame | undefined): BuildFrame | undefined {
  if (frame === undefined || frame.registration !== undefined) return frame as BuildFrame;
  return frame.parent?.container === frame.container ? buildOf(frame.parent) : undefined;
}

/**
 * The origin of an object that is being constructed now. `undefined` stands for a plain `new` in
 * `shared`.
 */
export function currentOrigin(member?: InjectedMember): Origin | undefined {
  const { running, sharedRoot: shared } = runtime();
  const quick = running?.originWithoutFrame?.(member);
  if (quick !== undefined) return quick;
  const frame = currentFrame();
  const build = buildOf(frame);
  if (build !== undefined) return originOf(build);
  let home = frame?.container ?? ambientContainer();
  if (home === undefined) return undefined;
  // A helper that happens to be made during a request must not keep that request.
  while (home.scope !== undefined) home = home.scope.parent!;
  return home === shared ? undefined : new Origin(home);
}

export function newHolder(origin: Origin | undefined): Holder {
  if (origin?.graph !== undefined) return new Holder(origin);
  // An origin that serves many builds has no graph, so each object that a build made starts its
  // own.
  const { container = sharedRoot(), registration, trail } = origin ?? {};
  const graph = registration && { instances: undefined };
  return new Holder(new Origin(container, registration, graph, trail));
}

/** Gives an object that is being constructed its cell for a member. */
export function addCell(object: object, member: InjectedMember, origin: Origin): Cell {
  return cellOf(holderOf(object) ?? attachHolder(object, newHolder(origin)), member);
}

/**
 * Whether reading an object's members could differ in any way from reading those of a plain `new`
 * in `shared`. If not, it needs no holder until it has something to keep, and a holder is costly.
 */
export function needsHolder({ container, instance }: Origin): boolean {
  return instance !== undefined || container !== runtime().sharedRoot || container.tree.hasGraphs;
}

/** Notes that an object with this member has this origin, for disposal and diagnostics. */
export function declareMember(member: Member, origin: Origin): void {
  const { registration, instance } = origin;
  if (registration === undefined) return;
  registration.members = origin.members = addOnce(origin.members, member);
  if (instance !== undefined) instance.members = origin.members;
}
