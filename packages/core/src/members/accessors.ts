import { sitesOn } from '../engine/edges.js';
import type { KeyRef } from '../keys/types.js';
import type { Build } from '../model/frame.js';
import { runtime } from '../model/runtime.js';
import { isObject } from '../support/values.js';
import {
  type Birth,
  giveHolder,
  type Holder,
  holderOf,
  newHolder,
  ownHolderOf,
  type Site,
  takeIn,
  vary,
} from './holder.js';
import { readMember, setCell } from './read.js';

export interface Accessors {
  readonly get: (this: object) => unknown;
  readonly set: (this: object, value: unknown) => void;
}

export function createSite(
  name: string,
  key: KeyRef<unknown>,
  isStatic: boolean,
  isFactory: boolean,
  optional: boolean,
): Site {
  // A static member follows the current root, so it never has one value for everybody.
  return {
    value: undefined,
    name,
    key,
    optional,
    isFactory,
    isStatic,
    isVaried: isStatic,
    birthOf: undefined,
    joined: undefined,
    label: undefined,
  };
}

/** The getter and the setter of a member. `birthOf` is asked about objects with no holder yet. */
export function accessorsFor(site: Site, birthOf: (object: object) => Birth): Accessors {
  const read = (object: object): unknown =>
    readMember(site, holderOf(object) ?? giveHolder(object, newHolder(birthOf(object))), object);

  function get(this: object): unknown {
    const { value } = site;
    return value !== undefined ? value : read(this);
  }

  function set(this: object, value: unknown): void {
    vary(site);
    const holder =
      ownHolderOf(this) ?? giveHolder(this, inherit(holderOf(this)) ?? newHolder(birthOf(this)));
    setCell(holder, { site, home: undefined, sources: [], uses: undefined, value, revision: 0 });
  }

  site.birthOf = birthOf;
  runtime().sites.set(get, site);
  runtime().adoptLate = adoptLate;
  return { get, set };
}

function adoptLate(value: unknown, build: Build): void {
  if (!isObject(value)) return;
  const sites = (sitesOn(value) as Site[]).filter(({ isStatic }) => !isStatic);
  if (sites.length > 0 && !sites.some((site) => site.birthOf?.(value))) takeIn(value, build, sites);
}

/** A subclass that assigns a static member must not assign its base's. */
function inherit(holder: Holder | undefined): Holder | undefined {
  return holder && { ...holder, cells: [...holder.cells] };
}
