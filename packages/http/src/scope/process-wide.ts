/**
 * One value for the whole process. Each CommonJS entry of this package has its own copy of the
 * shared modules, and an app may load the ES modules beside them.
 */
export function processWide<T>(name: string, create: () => T): T {
  const globals = globalThis as Record<symbol, T | undefined>;
  return (globals[Symbol.for(`heddle.http.1.${name}`)] ??= create());
}
