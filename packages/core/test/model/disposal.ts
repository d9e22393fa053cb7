// The rules of disposal leave some orders open, so they are checked and not predicted.
import assert from 'node:assert/strict';
import type { Model, Thing } from './model.js';
import { reachable } from './reachable.js';

/** What is disposed so far is what disposed containers owned, each once. */
export function checkDisposedSet(model: Model, disposed: number[]) {
  for (const { serial, isDisposable, keeper } of model.things) {
    const times = disposed.filter((each) => each === serial).length;
    // What was built for an instance that then failed may go at any time, but only once.
    if (isDisposable && keeper?.isSure === false) assert(times <= 1, `${serial} is disposed twice`);
    else {
      const expected = isDisposable && keeper?.layer.isDisposed ? 1 : 0;
      assert.equal(times, expected, `${serial} is disposed ${times} times`);
    }
  }
}

/** Checks the order of one `dispose()`. */
export function checkOrder(model: Model, serials: number[]) {
  const order = serials
    .map((serial) => model.things[serial]!)
    .filter(({ keeper }) => keeper?.isSure);
  const usedBy = (thing: Thing, deep: boolean) => {
    const next = (at: Thing) => [
      ...at.needs,
      ...at.reads,
      ...model.declaredBy(at, deep),
      ...(deep ? at.couldRead : []),
    ];
    return reachable(next(thing), next);
  };
  const uses = new Map(order.map((thing) => [thing, usedBy(thing, false)]));
  // Only a member can lead to something newer, and so hold it back.
  const firstWithMembers = model.things.find(({ recipe }) => recipe.members[0])?.serial ?? Infinity;

  for (const [position, early] of order.entries()) {
    for (const late of order.slice(position + 1)) {
      const fail = (why: string) =>
        assert.fail(`${early.serial} went before ${late.serial}, ${why}`);
      const layer = late.keeper!.layer;
      if (layer !== early.keeper!.layer) {
        if (layer.lineage.includes(early.keeper!.layer)) fail('which belongs to a child');
      } else if (reachable(late.needs, ({ needs }) => needs).has(early)) {
        fail('which was constructed with it');
      } else if (uses.get(late)!.has(early) && !usedBy(early, true).has(late)) {
        fail('which uses it');
      } else if (early.serial < Math.min(late.serial, firstWithMembers)) {
        fail('which is newer');
      }
    }
  }
}
