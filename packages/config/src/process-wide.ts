/**
 * One value for all copies of this package in the process: an app can load both the ES module and
 * the CommonJS one. The number is the layout of what they share, and changes whenever that does.
 */
export function processWide<T>(name: string, create: () => T): T {
  const globals = globalThis as Record<symbol, T | undefined>;
  return (globals[Symbol.for(`heddle.config.1.${name}`)] ??= create());
}
