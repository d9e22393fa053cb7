import type { KeyRef } from '../keys/types.js';
import { runtime } from '../model/runtime.js';
import {
  type Birth,
  giveHolder,
  type Holder,
  holderOf,
  newHolder,
  ownHolderOf,
  type Site,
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
  return { value: undefined, name, key, optional, isFactory, isStatic, isVaried: isStatic };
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

  runtime().sites.set(get, site);
  return { get, set };
}

/** A subclass that assigns a static member must not assign its base's. */
function inherit(holder: Holder | undefined): Holder | undefined {
  return holder && { ...holder, cells: [...holder.cells] };
}
