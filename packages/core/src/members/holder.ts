import { ambientFrame } from '../engine/context.js';
import { sharedState } from '../engine/resolver.js';
import { type Binding, notesOf } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import { type Build, type Frame, type MemberSite, notesOn } from '../model/frame.js';
import { runtime } from '../model/runtime.js';

type Sites = readonly MemberSite[];

export interface Site extends MemberSite {
  readonly isStatic: boolean;
  /** Set for good once objects may differ here: by an assigned value, or a home in another tree. */
  isVaried: boolean;
  /** Where an object was made, if this member's own storage has recorded it. */
  birthOf?: (object: object) => Birth;
  /** The list of sites that it last joined, and what that made: most builds repeat the one before. */
  joined: readonly [from: Sites | undefined, to: Sites] | undefined;
  /** Its label on the class that it was last read from. */
  label: readonly [owner: unknown, text: string] | undefined;
}

/** What one member of one object last gave, and for how long that holds. */
export interface Cell {
  readonly site: Site;
  /** `undefined` for an assigned value, which holds everywhere and always. */
  readonly home: ContainerState | undefined;
  readonly sources: readonly Binding[];
  /** For a value built during a bootstrap or an `override`: what went into it, which may be withdrawn. */
  readonly uses: readonly Binding[] | undefined;
  readonly value: unknown;
  revision: number;
}

/** An object's side of its members. */
export interface Holder {
  home: ContainerState;
  /** The build that made the object. */
  origin: Build | undefined;
  cells: Cell[];
}

/** Where an object was made: in a build, in a container, or (`undefined`) plainly in `shared`. */
export type Birth = Build | ContainerState | undefined;

// A hidden property, as unlike a private field or a WeakMap it can be reached through a proxy.
// It holds a function, which proxies such as Vue's hand on without wrapping.
const HOLDER = /* @__PURE__ */ Symbol.for('heddle.1.holder');

function sealedHolderOf(object: object): Holder | undefined {
  return runtime().sealed?.get(object) as Holder | undefined;
}

export function holderOf(object: object): Holder | undefined {
  return sealedHolderOf(object) ?? (object as { [HOLDER]?: () => Holder })[HOLDER]?.();
}

export function ownHolderOf(object: object): Holder | undefined {
  return Object.hasOwn(object, HOLDER) ? holderOf(object) : sealedHolderOf(object);
}

export function homeIn(birth: Birth): ContainerState {
  return birth === undefined ? sharedState() : 'binding' in birth ? birth.container : birth;
}

export function newHolder(birth: Birth): Holder {
  const home = homeIn(birth);
  return { home, origin: birth === home ? undefined : (birth as Build | undefined), cells: [] };
}

export function giveHolder(object: object, holder: Holder): Holder {
  if (!Reflect.defineProperty(object, HOLDER, { value: () => holder, configurable: true })) {
    (runtime().sealed ??= new WeakMap()).set(object, holder);
  }
  return holder;
}

/** The running build that `frame` belongs to: its own, or the one whose hook it runs. */
export function buildOf(frame: Frame | undefined): Build | undefined {
  if (!frame?.running) return undefined;
  const build = frame.binding === undefined ? frame.parent : frame;
  return build?.binding !== undefined && build.container === frame.container
    ? (build as Build)
    : undefined;
}

/** Works out the home of an object that is being constructed with a member at `site`. */
export function birthFor(site: Site): Birth {
  const frame = ambientFrame();
  if (frame === undefined) return undefined;
  const build = buildOf(frame);
  if (frame.container.root !== sharedState()) vary(site);
  if (build !== undefined) {
    declare(build, site);
    return build;
  }
  // A helper that happens to be made during a request must not keep that request.
  let home = frame.container;
  while (home.scope !== undefined) home = home.scope.parent!;
  return home;
}

/** Notes that a build made an object with this member, for disposal and for diagnostics. */
export function declare(build: Build, site: Site): void {
  const notes = notesOn(build);
  const { sites } = notes;
  if (site.joined === undefined || site.joined[0] !== sites) {
    site.joined = [sites, sites?.includes(site) ? sites : [...(sites ?? []), site]];
  }
  notesOf(build.binding).sites = notes.sites = site.joined[1];
}

/** Makes a build the origin of an object that was constructed unseen, unless it has one already. */
export function takeIn(object: object, build: Build, sites: readonly Site[]): boolean {
  const holder = ownHolderOf(object) ?? giveHolder(object, newHolder(build));
  if ((holder.origin ??= build) !== build) return false;
  holder.home = build.container;
  for (const site of sites) {
    declare(build, site);
    if (build.container.root !== sharedState()) vary(site);
  }
  return true;
}

export function vary(site: Site): void {
  site.isVaried = true;
  site.value = undefined;
}
