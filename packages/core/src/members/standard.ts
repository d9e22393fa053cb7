import { type DIError, explained } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import { memberLabel } from '../model/member.js';
import type { Origin } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { hasOwn } from '../support/values.js';
import { accessorsFor } from './accessors.js';
import { Cell, Holder } from './holder.js';
import type { InjectedMember } from './member.js';
import { addCell, currentOrigin, declareMember, needsHolder } from './origins.js';

// Standard decorators, which run some code of ours as each object is constructed.

export type AccessorStorage = ClassAccessorDecoratorTarget<object, unknown>;

/** The accessor's own storage holds the object's cell, which is the quickest place to find it. */
export function decorateAccessor(
  member: InjectedMember,
  storage: AccessorStorage,
): ClassAccessorDecoratorResult<object, unknown> {
  member.storage = storage;
  const state = runtime();
  /** In place of the cell of the latest object that needed no holder. */
  let placeholder: Cell | undefined;
  let originOfPlaceholder: Origin | null = null;

  function firstCellOf(object: object): Cell | undefined {
    const origin = member.isStatic ? undefined : currentOrigin(member);
    if (origin === undefined) return undefined;
    declareMember(member, origin);
    if (needsHolder(origin)) return addCell(object, member, origin);
    originOfPlaceholder = origin;
    return (placeholder = new Cell(new Holder(origin), member));
  }

  return {
    ...accessorsFor(member),
    init() {
      return state.running?.sharedOrigin === originOfPlaceholder ? placeholder : firstCellOf(this);
    },
  };
}

/** A plain field is replaced by a getter, as soon as the compiler has defined it. */
export function decorateField(
  member: InjectedMember,
  context: ClassFieldDecoratorContext<object>,
): () => unknown {
  const accessors = { ...accessorsFor(member), enumerable: false, configurable: true };
  let isDefined = false;
  let hookRuns = false;
  context.addInitializer?.(function () {
    // Some compilers run this before they define the field, which would then replace our getter.
    if (!isDefined || !hasOwn(this, context.name)) {
      throw notLazy(member, this, 'this compiler defines the field too late');
    }
    hookRuns = true;
    Object.defineProperty(this, context.name, accessors);
    const origin = member.isStatic ? undefined : currentOrigin();
    if (origin === undefined) return;
    declareMember(member, origin);
    addCell(this, member, origin);
  });
  return function (this: object) {
    if (context.private) {
      throw notLazy(member, this, 'a private field cannot have a getter');
    }
    if (!context.addInitializer) {
      throw notLazy(member, this, 'this compiler gives fields no initializer hook');
    }
    isDefined = true;
    // Deno accepts the hook and never runs it. Elsewhere the hook replaces this value at once.
    return hookRuns ? undefined : unusable(member, this);
  };
}

/** A value on which every operation throws the cure. */
function unusable(member: InjectedMember, object: object): unknown {
  const get = (): never => {
    throw notLazy(member, object, 'this compiler never runs the initializer hook of a field');
  };
  return new Proxy(get, new Proxy({}, { get }));
}

export function notLazy(member: InjectedMember, object: object, why: string): DIError {
  const label = memberLabel(member, object);
  const explanation =
    EXPLAINS &&
    `${label} cannot be injected lazily: ${why}. Declare it as "accessor ${member.name}".`;
  return explained('DECORATOR', explanation, label);
}
