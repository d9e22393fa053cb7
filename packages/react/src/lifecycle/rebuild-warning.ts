// `use(useViewModel(Vm).data)` suspends before the component has mounted. React then forgets the
// component, and the retry builds another view model with another promise, for ever. No hook can tell
// a retry from a sibling that needs a view model of its own, so the cure is the user's: we only warn.

import type { Key } from '@heddle/core';
import { warnOnce } from '../development.js';
import { type Args, isSameArgs } from './use-same-args.js';

/** The builds of one view model, with the same arguments, since a component with it last mounted. */
interface Attempts {
  readonly args: Args;
  builds: number;
  /** How many separate tasks those builds ran in. */
  tasks: number;
  isInTask: boolean;
}

/**
 * A long list also builds over many tasks, when React renders it in slices. But it builds many in
 * each, so the number of tasks that is taken for a loop grows with the builds in a task.
 */
const TASKS_PER_BUILD = 15;
const MAX_ARGUMENT_LISTS = 100;

const attemptsByKey = new WeakMap<Key<unknown>, Attempts[]>();

export function countBuild(key: Key<unknown>, args: Args): void {
  const all = attemptsByKey.get(key) ?? [];
  attemptsByKey.set(key, all);
  const known = all.find((each) => isSameArgs(each.args, args));
  const attempts = known ?? { args, builds: 0, tasks: 0, isInTask: false };
  if (!known && all.length < MAX_ARGUMENT_LISTS) all.push(attempts);

  attempts.builds++;
  if (attempts.isInTask) return;
  attempts.isInTask = true;
  queueMicrotask(() => (attempts.isInTask = false));
  const buildsPerTask = attempts.builds / ++attempts.tasks;
  if (attempts.tasks < TASKS_PER_BUILD * buildsPerTask) return;
  warnOnce(
    key,
    `useViewModel(${key.name}) keeps building view models for a component that does not mount. If the component suspends on a promise of its view model, as in use(model.data), React forgets both and starts again without end. Pass the view model to a child inside a <Suspense>, and call use() there.`,
  );
}

export function resetBuildCount(key: Key<unknown>): void {
  attemptsByKey.delete(key);
}
