import { membersOn } from '../instances/declared-members.js';
import { addEdge } from '../instances/edges.js';
import { originOf } from '../model/frames.js';
import { type BuildFrame, Origin } from '../model/records.js';
import { sharedRoot } from '../providers/roots.js';
import { isObject } from '../support/values.js';
import { attachHolder, type Holder, ownHolderOf, storedCellOf } from './holder.js';
import type { InjectedMember } from './member.js';
import { declareMember, newHolder } from './origins.js';

// Some objects are constructed where no build sees it. A build that then gives one takes it in.

/**
 * The members that an object has of its own, not as a class. A strict mock that refuses the
 * question has none.
 */
function instanceMembersOn(value: unknown): InjectedMember[] {
  try {
    return ([...membersOn(value).values()] as InjectedMember[]).filter(({ isStatic }) => !isStatic);
  } catch {
    return [];
  }
}

function holderFor(object: object, members: readonly InjectedMember[]): Holder {
  const stored = (): Origin | undefined =>
    members.map((member) => storedCellOf(member, object)?.holder.origin).find((origin) => origin);
  return ownHolderOf(object) ?? attachHolder(object, newHolder(stored()));
}

function setOrigin(holder: Holder, origin: Origin, members: readonly InjectedMember[]): void {
  holder.origin = origin;
  for (let cell = holder.cells; cell; cell = cell.next) {
    cell.version = -1;
    if (origin.instance && cell.instance) addEdge(origin.instance, cell.instance);
  }
  for (const member of members) declareMember(member, origin);
}

/**
 * Makes the build the object's origin, unless another build is. Gives whether this build is now.
 */
export function adoptInto(
  build: BuildFrame,
  object: object,
  members: readonly InjectedMember[],
): boolean {
  const holder = holderFor(object, members);
  const origin = originOf(build);
  if (holder.origin !== origin && holder.origin.registration !== undefined) return false;
  setOrigin(holder, origin, members);
  return true;
}

/**
 * For what an async factory gives where no context follows `await`, so that it looked like a plain
 * `new`.
 */
export function adoptAsyncResult(build: BuildFrame, value: unknown): void {
  const members = instanceMembersOn(value);
  if (!isObject(value) || members.length === 0) return;
  const { registration, container } = holderFor(value, members).origin;
  if (!registration && container === sharedRoot()) {
    adoptInto(build, value, members);
  }
}

/**
 * Gives a stored value that its container is to dispose. It keeps its home, and its members count
 * in the order.
 */
export function adoptStoredValue({ instance, registration }: BuildFrame): unknown {
  const value = registration.provider.source;
  const members = instanceMembersOn(value);
  if (!isObject(value) || members.length === 0) return value;
  const holder = holderFor(value, members);
  const { container, graph, trail, instance: builtAs } = holder.origin;
  if (builtAs) {
    addEdge(instance!, builtAs);
  } else {
    const origin = new Origin(container, registration, graph, trail);
    origin.instance = instance;
    setOrigin(holder, origin, members);
  }
  return value;
}
