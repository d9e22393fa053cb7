import type { DIError } from '../errors/di-error.js';
import { type Build, frameUnder } from '../model/frame.js';
import { logError } from '../model/log.js';
import { runtime } from '../model/runtime.js';
import { leadingTo } from '../support/graphs.js';
import { isThenable } from '../support/values.js';
import { within } from './context.js';
import { linkedFrom } from './edges.js';
import { buildFailed } from './faults.js';
import { forget } from './instances.js';

/** Ends one level of synchronous building, and after the outermost runs the waiting hooks. */
export function leave(isFailing: boolean): void {
  const shared = runtime();
  if (shared.nesting > 1 || shared.finished.length === 0) shared.nesting--;
  else leaveOutermost(isFailing);
}

function leaveOutermost(isFailing: boolean): void {
  const shared = runtime();
  const failures = runHooks(shared.finished);
  shared.finished = [];
  shared.nesting--;
  const first = isFailing ? undefined : failures.shift();
  for (const failure of failures) logError('initCompleted', failure);
  if (first) throw first;
}

function runHooks(finished: [Build, unknown][]): DIError[] {
  const failures: DIError[] = [];
  const dropped = new Set<Build>();

  // Depth first, so that hooks which build each other without end soon meet the depth limit.
  const runFrom = (start: number): void => {
    for (const [build, value] of finished.slice(start)) {
      const hook = build.binding.options?.initCompleted;
      if (!hook || dropped.has(build)) continue;
      const builtByHook = finished.length;
      const frame = frameUnder(build.container, undefined, build);
      frame.depth = build.depth;
      try {
        const result: unknown = within(frame, () =>
          hook(value, build.container.tree.resolverFor(frame)),
        );
        // Nothing waits for an async hook, so its failure has nowhere to go but the log.
        if (isThenable(result)) result.then(undefined, (error) => logError('initCompleted', error));
      } catch (error) {
        const failure = buildFailed(build, error, 'initCompleted');
        const builds = finished.map(([other]) => other);
        const isEndless = failure.code === 'TOO_DEEP';
        failures.push(failure);
        for (const other of leadingTo(builds, linkedFrom, (at) => at === build || isEndless)) {
          dropped.add(other);
          forget(other);
        }
      }
      frame.running = false;
      runFrom(builtByHook);
    }
  };
  runFrom(0);
  return failures;
}
