import { type ContainerState, type Instance, Origin, type Registration } from '../model/records.js';
import { featureState, runtime } from '../model/runtime.js';
import { type Box, getOrCreate, hasOwn } from '../support/values.js';
import type { InjectedMember } from './member.js';

/** What one member of one object last gave, and for how long that holds. */
export class Cell {
  declare value: unknown;
  declare readonly holder: Holder;
  declare readonly member: InjectedMember;
  declare readonly next: Cell | undefined;
  /**
   * `'assigned'` holds everywhere and for good, and `'resolved'` while what follows is up to date.
   */
  declare status: 'empty' | 'resolved' | 'assigned';
  declare instance: Instance | undefined;
  /** The registrations behind the key at the time. */
  declare sources: readonly Registration[] | undefined;
  /** `versionOf` the home when the value was last found to be up to date. */
  declare version: number;
  /** That home, unless the member is static and so follows the current root. */
  declare home: ContainerState | undefined;

  constructor(holder: Holder, member: InjectedMember) {
    this.value = undefined;
    this.holder = holder;
    this.member = member;
    this.next = holder.cells;
    this.status = 'empty';
    this.instance = undefined;
    this.sources = undefined;
    this.version = -1;
    this.home = undefined;
  }
}

/** An object's side of its members. */
export class Holder {
  declare origin: Origin;
  declare cells: Cell | undefined;
  /** The members' defaults for this object, once they have been made. */
  declare defaults: Map<InjectedMember, Box> | undefined;

  constructor(origin: Origin) {
    this.origin = origin;
    this.cells = undefined;
    this.defaults = undefined;
  }
}

export function cellOf(holder: Holder, member: InjectedMember): Cell {
  for (let cell = holder.cells; cell !== undefined; cell = cell.next) {
    if (cell.member === member) return cell;
  }
  return (holder.cells = new Cell(holder, member));
}

export function clearCell(cell: Cell, status: Cell['status'], value?: unknown): void {
  cell.status = status;
  cell.value = value;
  cell.instance = cell.sources = undefined;
  cell.version = -1;
}

/**
 * What an accessor's storage has for the object: its cell, or one that is in no holder's list and
 * only says where the object was made.
 */
export function storedCellOf(member: InjectedMember, object: object): Cell | undefined {
  try {
    const stored = member.storage?.get.call(object) as Cell | undefined;
    // Another decorator on the same accessor may keep something else there.
    return stored?.member === member ? stored : undefined;
  } catch {
    // A proxy has no private fields. Had the origin mattered, the object would have a holder.
    return undefined;
  }
}

// The holder hangs on a hidden property, as unlike a private field or a WeakMap that can be reached
// through a proxy. The property holds a function, which proxies such as Vue's hand on unwrapped.
const HOLDER = /* @__PURE__ */ Symbol.for('heddle.4.holder');

type WithHolder = { [HOLDER]?: () => Holder | undefined };

/** For objects that take no property: frozen ones, and drafts such as Immer's. */
function detachedHolderOf(object: object): Holder | undefined {
  return runtime().detachedHolders?.get(object) as Holder | undefined;
}

export function holderOf(object: object): Holder | undefined {
  return detachedHolderOf(object) ?? (object as WithHolder)[HOLDER]?.();
}

/**
 * Leaves out a holder that is inherited, as a subclass inherits that of its base's static members.
 */
export function ownHolderOf(object: object): Holder | undefined {
  return hasOwn(object, HOLDER) ? holderOf(object) : detachedHolderOf(object);
}

export function attachHolder(object: object, holder: Holder): Holder {
  try {
    if ((object as WithHolder)[HOLDER] === undefined) markPrototype(object);
    Object.defineProperty(object, HOLDER, { value: () => holder, configurable: true });
  } catch {
    (runtime().detachedHolders ??= new WeakMap()).set(object, holder);
  }
  return holder;
}

/**
 * MobX lists the properties of a class's first object, and throws if a later one lacks any of them.
 * Only some objects get a holder, so the prototype is given an empty one for the others to inherit.
 */
function markPrototype(object: object): void {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (typeof object === 'function' || !prototype || prototype === Object.prototype) return;
  Reflect.defineProperty(prototype, HOLDER, { value() {}, configurable: true, writable: true });
}

/**
 * What an object reads away from its home is kept apart, and goes when that other container does.
 */
export function visitingHolder(holder: Holder, visited: ContainerState): Holder {
  const byContainer = featureState<ContainerState, WeakMap<Holder, Holder>>('visitors');
  const visitors = getOrCreate(byContainer, visited, () => new WeakMap<Holder, Holder>());
  return getOrCreate(visitors, holder, () => new Holder(new Origin(visited)));
}
