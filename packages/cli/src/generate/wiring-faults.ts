import { withScopedDependency } from '../lifetimes.js';
import type { Wired } from './link.js';
import { escapeInvisible, type Report } from './manifest.js';

const SHOWN_STEPS = 12;

/** Reports what would throw at run time: cycles, and singletons that hold a scoped service. */
export function reportWiringFaults(all: readonly Wired[], report: Report): void {
  // For a scoped service, itself; for a shorter-lived one, its dependency that leads to one.
  const towardScope = new Map<Wired, Wired>();

  for (const wired of dependenciesFirst(all, report)) {
    const { lifetime, dependenciesLine } = wired.service;
    const next = lifetime === 'scoped' ? wired : wired.dependencies.find((d) => towardScope.has(d));
    if (!next) continue;
    if (lifetime === 'external' || withScopedDependency(lifetime) !== 'captures') {
      towardScope.set(wired, next);
      continue;
    }
    const path = [wired];
    let step: Wired | undefined = next;
    for (
      ;
      step && step !== path.at(-1) && path.length <= SHOWN_STEPS;
      step = towardScope.get(step)
    ) {
      path.push(step);
    }
    report(
      dependenciesLine,
      `A ${lifetime} service would keep a scoped one: ${showPath(path)}. Make it scoped too, or read the scoped one with @Injected.`,
    );
  }
}

/** A depth-first walk with a stack of its own, since a chain can be as long as the manifest. */
function* dependenciesFirst(all: readonly Wired[], report: Report): Generator<Wired> {
  const done = new Set<Wired>();
  const depths = new Map<Wired, number>();
  for (const start of all) {
    const stack = done.has(start) ? [] : [{ wired: start, next: 0 }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      depths.set(top.wired, stack.length - 1);
      const dependency = top.wired.dependencies[top.next++];
      if (!dependency) {
        stack.pop();
        done.add(top.wired);
        yield top.wired;
      } else if (!done.has(dependency)) {
        const depth = depths.get(dependency);
        if (depth === undefined) {
          stack.push({ wired: dependency, next: 0 });
          continue;
        }
        const cycle = [top, ...stack.slice(depth, depth + SHOWN_STEPS)].map(({ wired }) => wired);
        report(
          top.wired.service.dependenciesLine,
          `The dependencies form a cycle: ${showPath(cycle)}. Turn one of them into an @Injected member.`,
        );
      }
    }
  }
}

function showPath(path: readonly Wired[]): string {
  const labels = path.map(({ label }, at) => (at < SHOWN_STEPS ? label : '…'));
  return escapeInvisible(labels.join(' -> '));
}
