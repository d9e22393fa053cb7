import type { ContainerState, Tree } from '../model/records.js';
import { notifyChange } from '../registry/changes.js';
import { host } from '../support/host.js';

/** Changes how a tree's plans are made. The notice drops those that it has. */
export function configurePlans(
  { root, tree }: ContainerState,
  changes: Partial<Tree['optimization']>,
): void {
  Object.assign(tree.optimization, changes);
  notifyChange(root, undefined, 'shortcuts');
}

export function enableGeneratedPlans(container: ContainerState): boolean {
  try {
    compile('');
  } catch {
    return false;
  }
  configurePlans(container, { generate: true });
  return true;
}

export function compile(...parts: string[]): (...args: unknown[]) => unknown {
  // Only after the user opts in. Next.js refuses to build for the edge if it sees the bare name.
  return new host.Function(...parts) as (...args: unknown[]) => unknown;
}
