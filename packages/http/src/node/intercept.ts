export type Callback = (...args: unknown[]) => unknown;

const intercepted = new WeakSet<Callback>();

/**
 * Routes calls of `target` through `around`, once however often it is asked. A proxy keeps the
 * name, arity and properties by which frameworks and tracers tell functions apart.
 */
export function intercept(
  target: Callback,
  around: (call: (args: unknown[]) => unknown, args: unknown[]) => unknown,
): Callback {
  if (intercepted.has(target)) return target;
  const proxy = new Proxy(target, {
    apply: (_, self, args: unknown[]) => around((actual) => target.apply(self, actual), args),
  });
  intercepted.add(proxy);
  return proxy;
}
