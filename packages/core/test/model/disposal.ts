// The rules of disposal leave some orders open, so they are checked and not predicted.
import assert from 'node:assert/strict';
import {
  actuallyUsedBy,
  type Edges,
  possiblyUsedBy,
  surelyUsedBy,
  touchedBy,
} from './oracle/dependencies.js';
import type { Thing, World } from './oracle/world.js';
import { reachable } from './reachable.js';

/** How often a thing has to have been disposed by now: at least, and at most. */
function timesDue({ isDisposable, keeper, disposedEarly, mayBeAdopted }: Thing) {
  if (!isDisposable) return [0, 0];
  if (!keeper) return [0, mayBeAdopted ? 1 : 0];
  if (keeper.layer.isDisposed || disposedEarly === 'yes') return [1, 1];
  // What was built for an instance that then failed may go at any time.
  return [0, disposedEarly === 'maybe' || !keeper.isBuilt ? 1 : 0];
}

export function checkDisposedSet({ things }: World, disposed: number[]) {
  const counts = things.map(() => 0);
  for (const serial of disposed) counts[serial]!++;
  for (const [serial, times] of counts.entries()) {
    const [least, most] = timesDue(things[serial]!);
    if (times < least! || times > most!) assert.fail(`${serial} is disposed ${times} times`);
  }
}

/** Gives a function that tells whether one thing leads to another, in one step or more. */
function leadsBy(edges: Edges) {
  const [steps, known] = [new Map<Thing, Thing[]>(), new Map<Thing, Set<Thing>>()];
  const next = (thing: Thing) => steps.get(thing) ?? steps.set(thing, edges(thing)).get(thing)!;
  return (from: Thing, to: Thing) => {
    if (!known.has(from)) known.set(from, reachable(next(from), next));
    return known.get(from)!.has(to);
  };
}

/**
 * Checks the order of one call. Dependents go first, and a real read counts for more than one that
 * could still be made. In a cycle, and where nothing else decides, the newest goes first.
 */
export function checkOrder({ things }: World, serials: number[], childrenFirst: boolean) {
  const disposed = serials.map((serial) => things[serial]!);
  const order = disposed.filter(({ keeper }) => keeper?.isBuilt);
  if (order.length < 2) return;
  const [used, touched, surelyUses, possiblyUses] = [
    leadsBy(actuallyUsedBy),
    leadsBy(touchedBy),
    leadsBy(surelyUsedBy),
    leadsBy(possiblyUsedBy),
  ];
  const involved = [...reachable(disposed, possiblyUsedBy)];

  function faultOf(early: Thing, late: Thing) {
    const isTogether = early.home === late.home;
    if (childrenFirst && !isTogether && late.home.isWithin(early.home)) return 'belongs to a child';
    if (used(late, early) && !touched(early, late)) return 'has used it';
    if (surelyUses(late, early) && !possiblyUses(early, late)) return 'would read it';
    if (!isTogether || early.serial > late.serial) return undefined;
    if (used(late, early) && used(early, late)) return 'is the newer in their cycle';
    // A newer instance waits only for a dependent that is no newer than the one that overtook it.
    const holds = surelyUses(late, early) && surelyUses(early, late) ? touched : possiblyUses;
    const isHeld = involved.some((each) => each.serial <= early.serial && holds(each, late));
    return isHeld ? undefined : 'is newer';
  }

  for (const [position, early] of order.entries()) {
    for (const late of order.slice(position + 1)) {
      const fault = faultOf(early, late);
      if (fault) assert.fail(`${early.serial} went before ${late.serial}, which ${fault}`);
    }
  }
}
