import type { ContainerState, Frame, Instance, Journal } from '../model/records.js';
import { dependentsOf, possiblyUsedBy } from './graph.js';

/** Starts to record the instances that are built in a container, and in those under it. */
export function openJournal(container: ContainerState): Journal {
  const journal: Journal = new Map();
  container.journals = [...(container.journals ?? []), journal];
  return journal;
}

export function closeJournal(container: ContainerState, journal: Journal): void {
  const others = container.journals?.filter((other) => other !== journal);
  container.journals = others?.length ? others : undefined;
  journal.clear();
}

/** Called as a build begins, with the frame that asked for it. */
export function recordInJournals(instance: Instance, parent: Frame | undefined): void {
  const { container, registration } = instance;
  for (let at: ContainerState | undefined = container; at !== undefined; at = at.parent) {
    if (at.journals === undefined) continue;
    const isPart = !registration.isCached && parent?.container === container;
    for (const journal of at.journals) journal.set(instance, isPart ? parent.instance : undefined);
  }
}

/** Those of a journal's instances that pass `test`, or rest on one that does. */
export function builtOn(journal: Journal, test: (instance: Instance) => boolean): Instance[] {
  return dependentsOf([...journal.keys()], test, possiblyUsedBy);
}

/** Some of a journal's instances, and the transients that were built for them. */
export function withParts(journal: Journal, wholes: Instance[]): Instance[] {
  const found = new Set(wholes);
  for (const [instance, whole] of journal) if (found.has(whole!)) found.add(instance);
  return [...found];
}
