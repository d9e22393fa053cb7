import { DIError } from '../index.js';

type Getter = (this: object) => unknown;

const sharedGetters = new WeakSet<object>();

/** The shared getters that are running, outermost first. */
const running: { owner: object; getter: Getter; name: string }[] = [];

/**
 * Makes a getter run once for each instance. If it throws, the next read tries again.
 *
 * @param getter - The getter that is decorated.
 * @param context - Passed by the compiler.
 */
export function Shared<This extends object, T>(
  getter: (this: This) => T,
  context: ClassGetterDecoratorContext<This, T>,
): (this: This) => T;
/**
 * The same, as `experimentalDecorators` calls it.
 *
 * @param prototype - Passed by the compiler.
 * @param name - The getter's name.
 * @param descriptor - The getter's descriptor.
 */
export function Shared<T>(
  prototype: object,
  name: string | symbol,
  descriptor: TypedPropertyDescriptor<T>,
): TypedPropertyDescriptor<T>;
export function Shared(
  target: unknown,
  context?: DecoratorContext | string | symbol,
  descriptor?: { get?: Getter },
): unknown {
  if (typeof context === 'object') {
    if (context.kind === 'getter') return share(target as Getter, String(context.name));
    throw notAGetter(context.name);
  }
  if (descriptor?.get) return { ...descriptor, get: share(descriptor.get, String(context)) };
  throw notAGetter(context);
}

export function isShared(getter: object | undefined): boolean {
  return getter !== undefined && sharedGetters.has(getter);
}

function share(getter: Getter, name: string): Getter {
  const values = new WeakMap<object, unknown>();
  function shared(this: object): unknown {
    if (!values.has(this)) values.set(this, build(this, getter, name));
    return values.get(this);
  }
  sharedGetters.add(shared);
  return shared;
}

function build(owner: object, getter: Getter, name: string): unknown {
  const start = running.findIndex((step) => step.owner === owner && step.getter === getter);
  if (start >= 0) {
    const path = [...running.slice(start), running[start]!].map(
      (step) => `${step.owner.constructor.name}.${step.name}`,
    );
    const cure = 'Pass one side a function that reads the other later.';
    throw new DIError('CYCLE', `${path[0]} is read while it is being built. ${cure}`, { path });
  }
  running.push({ owner, getter, name });
  try {
    return getter.call(owner);
  } finally {
    running.pop();
  }
}

function notAGetter(member: string | symbol | undefined): DIError {
  const name = String(member ?? 'member');
  return new DIError(
    'DECORATOR',
    `@Shared goes on a getter, with no parentheses. Write "@Shared get ${name}() { … }".`,
  );
}
