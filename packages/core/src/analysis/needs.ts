import { declaredSites } from '../engine/edges.js';
import { declaredKeys, partsOf } from '../engine/lookup.js';
import { keyIfLoaded } from '../keys/key.js';
import type { AnyKey } from '../keys/types.js';
import type { Binding } from '../model/binding.js';
import type { MemberSite } from '../model/frame.js';

/** A key that a registration says it needs: as an argument, or through the member at `site`. */
export interface Need {
  readonly key: AnyKey;
  readonly site?: MemberSite;
}

export function memberNeeds(sites: readonly MemberSite[]): Need[] {
  return sites.flatMap((site) => {
    const key = keyIfLoaded(site.key);
    return key ? [{ key, site }] : [];
  });
}

/** The needs that can be known without building anything. */
export function declaredNeeds(binding: Binding): Need[] {
  return [
    ...declaredKeys(binding).map((key) => ({ key })),
    ...memberNeeds(declaredSites(binding)),
    ...partsOf(binding).flatMap(declaredNeeds),
  ];
}
