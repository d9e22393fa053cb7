import { disposalOrder } from '../disposal/order.js';
import { suspectsOf } from '../engine/dependencies.js';
import { linkedFrom } from '../engine/edges.js';
import { forget } from '../engine/instances.js';
import { coolSites, find } from '../engine/lookup.js';
import { detachIfIdle, disposeAside } from '../engine/ownership.js';
import { notesOf } from '../model/binding.js';
import { type Build, notesOn } from '../model/frame.js';
import { runtime } from '../model/runtime.js';
import type { Attempt } from '../model/task.js';
import { announce, setBinding } from '../registry/table.js';
import { leadingTo } from '../support/graphs.js';
import { end, trace } from './attempt.js';

/** Puts the registrations back at once. The promise is for the disposal of what was built. */
export async function rollBack(attempt: Attempt): Promise<void> {
  const { id, container, changes, waiting } = attempt;
  const added = new Set(attempt.added);
  const doomed = builtFromNew(attempt);
  const order = disposalOrder(doomed.filter((build) => build.notes?.dispose));
  const rolledBack = new Map(changes.map(([, key]) => [key, find(container, key)]));

  if (waiting.size > 0) void Promise.allSettled(waiting.keys()).then(trace(id, { id, attempt }));
  for (const [layer, key, binding] of [...changes].reverse()) setBinding(layer, key, binding);
  for (const binding of added) notesOf(binding).isWithdrawn = true;
  for (const build of doomed) {
    notesOn(build).rolledBack = rolledBack;
    // Only disposers can reach a withdrawn binding now, and they still want its instance.
    if (!added.has(build.binding)) forget(build);
    abandon(build);
  }
  end(attempt);
  announce(container);

  runtime().overrides++;
  coolSites();
  await disposeAside(order);
  runtime().overrides--;
  rolledBack.clear();
}

/** An older registration built meanwhile stays, unless it rests on a new one: others may hold it. */
function builtFromNew({ journal, added }: Attempt): Build[] {
  const sourcesOf = (build: Build): Build[] => [...linkedFrom(build), ...suspectsOf(build)];
  const builds = new Set(leadingTo(journal, sourcesOf, ({ binding }) => added.has(binding)));
  for (const build of journal) if (builds.has(build.parent?.reader as Build)) builds.add(build);
  return [...builds];
}

/** A build in flight is not waited for. It is disposed when it arrives. */
function abandon(build: Build): void {
  const pending = build.notes?.pending;
  if (!pending) return;
  pending.abandoned = true;
  build.container.notes?.pending?.delete(build);
  detachIfIdle(build.container);
}
