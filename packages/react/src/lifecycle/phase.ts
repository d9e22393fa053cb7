import { useSyncExternalStore } from 'react';

const never = () => (): void => {};
const no = (): boolean => false;
const yes = (): boolean => true;

export function hasNoDocument(): boolean {
  return typeof document === 'undefined';
}

/** Whether this render makes HTML on a server, where nothing is ever committed. */
export function useIsServer(): boolean {
  return useSyncExternalStore(never, no, hasNoDocument);
}

/** Whether this render makes HTML or hydrates it. */
export function useIsServerOrHydrating(): boolean {
  return useSyncExternalStore(never, no, yes);
}
