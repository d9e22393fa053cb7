/** Applies member decorators the way that `experimentalDecorators` output does. */
export function decorateLegacy<C extends { prototype: object }>(
  Class: C,
  members: Record<string, unknown>,
  target: object = Class.prototype,
) {
  for (const [name, decorator] of Object.entries(members)) {
    const decorate = decorator as (...args: unknown[]) => PropertyDescriptor | undefined;
    const descriptor = decorate(target, name, Object.getOwnPropertyDescriptor(target, name));
    if (descriptor) Object.defineProperty(target, name, descriptor);
  }
  return Class;
}
