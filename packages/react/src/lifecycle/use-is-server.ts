import { useSyncExternalStore } from 'react';

const subscribeToNothing = () => (): void => {};
const onClient = (): boolean => false;
// React also asks for the server's snapshot while it hydrates in a browser.
const onServerOrHydrating = (): boolean => typeof document === 'undefined';

/** Whether this render makes HTML on a server, where nothing is ever committed. */
export function useIsServer(): boolean {
  return useSyncExternalStore(subscribeToNothing, onClient, onServerOrHydrating);
}
