/**
 * One value for all copies of this package in the process, made at first need. Its name begins with
 * the number of its layout, as in `1.tokens`: copies that disagree on a layout must not share it.
 */
export function processWide<T>(name: string, create: () => T): T {
  const globals = globalThis as Record<symbol, T | undefined>;
  return (globals[Symbol.for(`heddle.${name}`)] ??= create());
}
