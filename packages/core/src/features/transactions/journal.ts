import { dependentsOf, possiblyUsedBy } from '../../instances/graph.js';
import type { Instance, Tree } from '../../model/records.js';
import { addBuildListener } from '../../model/runtime.js';

/** The instances that are built in a tree while some registrations may yet be taken back. */
export interface Journal {
  /**
   * Oldest first. A transient that belongs to the instance that it was built for has that as its
   * value.
   */
  readonly instances: Map<Instance, Instance | undefined>;
  close(): void;
}

export function openJournal(tree: Tree): Journal {
  const instances: Journal['instances'] = new Map();
  const stopListening = addBuildListener({
    started({ instance, container, registration, parent }) {
      if (!instance || container.tree !== tree) return;
      const isPart = !registration.isCached && parent?.container === container;
      instances.set(instance, isPart ? parent.instance : undefined);
    },
  });
  const close = (): void => {
    stopListening();
    instances.clear();
  };
  return { instances, close };
}

/** Those of a journal's instances that pass `test`, or rest on one that does. */
export function builtOn({ instances }: Journal, test: (instance: Instance) => boolean): Instance[] {
  return dependentsOf([...instances.keys()], test, possiblyUsedBy);
}

/** Some of a journal's instances, and the transients that were built for them. */
export function withParts({ instances }: Journal, wholes: Instance[]): Instance[] {
  const found = new Set(wholes);
  for (const [instance, whole] of instances) if (found.has(whole!)) found.add(instance);
  return [...found];
}
