import { effectScope } from 'vue';

/**
 * Runs `build` outside the component's effect scope. Otherwise Vue would stop the watchers that a
 * singleton makes in its constructor, as soon as the first component to ask for it unmounts.
 */
export function detached<T>(build: () => T): T {
  return effectScope(true).run(build) as T;
}
