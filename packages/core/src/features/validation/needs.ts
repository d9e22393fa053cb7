import { declaredMembersOf } from '../../instances/declared-members.js';
import { originalOf } from '../../keys/copies.js';
import { isOptional, keyIfLoaded } from '../../keys/key.js';
import type { Member } from '../../model/member.js';
import type { Registration } from '../../model/records.js';
import { partsOf } from '../../registry/sources.js';
import type { AnyKey, Dependency } from '../../types/keys.js';

/** A key that a registration says it needs: as an argument, or through `member`. */
export interface Need {
  readonly key: AnyKey;
  readonly isOptional: boolean;
  readonly member?: Member;
}

function needOf(dependency: Dependency, member?: Member): Need[] {
  const key = keyIfLoaded(dependency);
  if (!key) return [];
  return [
    { key: originalOf(key), isOptional: member?.isOptional ?? isOptional(dependency), member },
  ];
}

export function memberNeeds(members: readonly Member[]): Need[] {
  return members.flatMap((member) => needOf(member.key, member));
}

/** The needs that can be known without building anything. */
export function declaredNeeds(registration: Registration): Need[] {
  return [
    ...registration.provider.dependencies.flatMap((dependency) => needOf(dependency)),
    ...memberNeeds(declaredMembersOf(registration)),
    ...partsOf(registration).flatMap(declaredNeeds),
  ];
}
