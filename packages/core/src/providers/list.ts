import {
  type BuildFrame,
  type ContainerState,
  Provider,
  type Registration,
} from '../model/records.js';
import { featureState } from '../model/runtime.js';
import { find } from '../registry/lookup.js';
import { NONE, sameItems } from '../support/values.js';

export interface Contributions {
  /** The plain registration, in the same container, whose array the items are added to. */
  readonly inner: Registration | undefined;
  /** The first `count` are its items. Lists that grow from it share the array, to save copying it. */
  readonly pool: Registration[];
  readonly count: number;
  /**
   * What a decorator wrapped before the first item came, and wraps again after the last has gone.
   */
  readonly inherited?: Registration;
}

export function itemsOf({ pool, count }: Contributions): Registration[] {
  return pool.slice(0, count);
}

export function withItems(
  list: Omit<Contributions, 'pool' | 'count'>,
  pool: Registration[],
): Contributions {
  return { ...list, pool, count: pool.length };
}

export function withItem(list: Contributions, item: Registration): Contributions {
  const pool = list.pool.length === list.count ? list.pool : itemsOf(list);
  pool.push(item);
  return withItems(list, pool);
}

export function listProvider(contributions: Contributions): Provider {
  const { inner, pool, count } = contributions;
  // While the items stay the same so does the array, as UI frameworks compare by identity.
  const lastArrays = new WeakMap<ContainerState, unknown[]>();

  const parts = ({ owner, key }: Registration): Registration[] => {
    const base = inner ?? (owner.parent && find(owner.parent, key));
    const items = itemsOf(contributions);
    return base && base.provider.kind !== 'default' ? [base].concat(items) : items;
  };
  const create = ({ container, registration }: BuildFrame, values: unknown[]): unknown[] => {
    const base = values.length > count ? (values.shift() as unknown[]) : NONE;
    const array = sorted(base, values, pool);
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

/** Joins the array that a list adds to and the values of its items, and sorts them by `order`. */
function sorted(base: readonly unknown[], values: unknown[], items: Registration[]): unknown[] {
  // A child's items go between those of its parent, so each sorted array keeps its numbers.
  const ordersByArray = featureState<readonly unknown[], number[]>('listOrders');
  const joined = [...base, ...values];
  const baseOrders = ordersByArray.get(base);
  if (!baseOrders && values.every((_, index) => items[index]!.order === 0)) return joined;
  const inBase = joined.length - values.length;
  const entries = joined
    .map((value, index) => ({
      value,
      order: index < inBase ? (baseOrders?.[index] ?? 0) : items[index - inBase]!.order,
    }))
    .sort((a, b) => a.order - b.order);
  const array = entries.map(({ value }) => value);
  ordersByArray.set(
    array,
    entries.map(({ order }) => order),
  );
  return array;
}
