import { useSyncExternalStore } from 'react';

export const COUNTER_LINK = '#/';

export function entryLink(id: number): string {
  return `#/entries/${id}`;
}

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** The entry that the address names, if any. */
export function useEntryId(): number | undefined {
  const id = /^#\/entries\/(\d+)$/.exec(useSyncExternalStore(subscribe, () => location.hash))?.[1];
  return id === undefined ? undefined : Number(id);
}
