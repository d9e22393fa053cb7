/**
 * One value for the whole process. Next puts a copy of this package into each server bundle, so a
 * module's variable would be one for each bundle. The number is the layout of what is shared.
 */
export function processWide<T>(name: string, create: () => T): T {
  const globals = globalThis as Record<symbol, T | undefined>;
  return (globals[Symbol.for(`heddle.next.2.${name}`)] ??= create());
}
