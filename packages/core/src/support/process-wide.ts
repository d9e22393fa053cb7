/**
 * One value for all copies of this package in the process, made at first need. The number is the
 * layout of what is shared: copies that disagree on it must not touch each other's state.
 */
export function processWide<T>(name: string, create: () => T): T {
  const globals = globalThis as Record<symbol, T | undefined>;
  return (globals[Symbol.for(`heddle.1.${name}`)] ??= create());
}
