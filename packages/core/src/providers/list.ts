import {
  type BuildFrame,
  type ContainerState,
  Provider,
  type Registration,
} from '../model/records.js';
import { find } from '../registry/lookup.js';
import { NONE, sameItems } from '../support/values.js';

export interface Contributions {
  /** The plain registration, in the same container, whose array the items are added to. */
  readonly inner: Registration | undefined;
  readonly items: readonly Registration[];
  /**
   * What a decorator wrapped before the first item came, and wraps again after the last has gone.
   */
  readonly inherited?: Registration;
}

export function listProvider(contributions: Contributions): Provider {
  const { inner, items } = contributions;
  // While the items stay the same so does the array, as UI frameworks compare by identity.
  const lastArrays = new WeakMap<ContainerState, unknown[]>();

  const parts = ({ owner, key }: Registration): Registration[] => {
    const base = inner ?? (owner.parent && find(owner.parent, key));
    return base && base.provider.kind !== 'default' ? [base, ...items] : [...items];
  };
  const create = ({ container, registration }: BuildFrame, values: unknown[]): unknown[] => {
    const hasBase = values.length > items.length;
    const array = hasBase ? [...(values[0] as unknown[]), ...values.slice(1)] : values;
    const shared = lastArrays.get(registration.owner);
    for (const last of [lastArrays.get(container), shared]) {
      if (last && sameItems(last, array)) return last;
    }
    // Other keys may give each container its own value, which the list's owner must not keep.
    const isForAll = parts(registration).every(({ isSingleton }) => isSingleton);
    lastArrays.set(isForAll ? registration.owner : container, array);
    return array;
  };
  return new Provider('list', contributions, NONE, create, parts);
}
