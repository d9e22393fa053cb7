import { type BootstrapOptions, Container, type Setup } from '@heddle/core';
import { passErrorsThrough, setScopeSource } from '@heddle/core/integration';
import { isNextSignal, outsideRequest } from './next-internals.js';
import { processWide } from './process-wide.js';
import { followRequests } from './request-life.js';
import type { RequestHook } from './request-scope.js';
import { Requests } from './requests.js';
import { scopeSource } from './scope-source.js';
import { stopOnSignals } from './shutdown.js';
import { isNextWorker, warnOfStarts } from './workers.js';

export interface Wiring {
  readonly bootstrap: Setup;
  readonly request: RequestHook | undefined;
  readonly options: BootstrapOptions;
  readonly stopTimeoutMs: number;
}

interface AppState {
  /** From the latest call of `defineApp`, in any bundle. */
  lastDefined?: Wiring;
  /** The start that is under way or has succeeded. */
  started?: Promise<void>;
  /** The last start that succeeded. */
  succeeded?: Promise<void>;
  /** From the last start that succeeded. */
  requests?: Requests;
  /** Whether a start was ever tried, even one that failed. */
  isWanted: boolean;
  /** Present in a worker, where the last start asked to hear of `start` hooks. */
  endWarnings?: () => void;
  /** Present once a file has been edited under `next dev`: restarts the app if it must. */
  catchUp?: () => Promise<void>;
}

export const appState = processWide<AppState>('app', () => ({ isWanted: false }));

/** Bootstraps `Container.shared`, unless that is done or under way. */
export async function ensureStarted(wiring: Wiring): Promise<void> {
  if (appState.catchUp) await appState.catchUp();
  const { started, succeeded } = appState;
  // A test may have reset the container since.
  if (started && (started !== succeeded || Container.isBootstrapped)) return started;
  followRequests(() => appState.catchUp?.());
  // Started by a page, a pool's timers would otherwise keep that page's request for good.
  return track(outsideRequest(() => start(wiring)));
}

export async function start({ bootstrap, request, options, stopTimeoutMs }: Wiring): Promise<void> {
  const isWorker = isNextWorker();
  appState.endWarnings?.();
  if (isWorker) appState.endWarnings = warnOfStarts();
  else stopOnSignals(stopTimeoutMs);
  passErrorsThrough(Container.shared, isNextSignal);
  await Container.shared.bootstrap(bootstrap, { ...options, start: !isWorker });
  appState.requests = new Requests(request);
  setScopeSource(scopeSource(appState.requests));
}

/** Makes this the start that all callers share, until it fails. */
export function track(started: Promise<void>): Promise<void> {
  appState.started = started;
  appState.isWanted = true;
  started.then(
    () => (appState.succeeded = started),
    () => {
      if (appState.started === started) appState.started = undefined;
    },
  );
  return started;
}
