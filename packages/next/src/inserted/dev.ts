// Called by the code that the loader inserts under `next dev`, which does not run
// `instrumentation.ts` again after an edit.
import { Container } from '@heddle/core';
import { setScopeSource } from '@heddle/core/integration';
import { appState, start, track, type Wiring } from '../server/start.js';
import { outsideRequest, unitStorage } from '../server/next-internals.js';
import { processWide } from '../server/process-wide.js';
import { stopServices } from '../server/shutdown.js';

/** A file that gives the container code, as the loader saw it. */
interface Version {
  readonly file: string;
  /** Of the file and all that it imports. */
  readonly hash: string;
  readonly readAt: number;
  /** Whether it calls `defineApp`. */
  readonly isApp: boolean;
}

interface Reloading {
  readonly versions: Map<string, Version>;
  /** From the newest version of the file with `defineApp`. */
  wiring?: Wiring;
  needsRestart: boolean;
}

const reloading = processWide<Reloading>('reloading', () => ({
  versions: new Map(),
  needsRestart: false,
}));

/** Being evaluated proves no edit: each bundle evaluates the file, and one may be behind the others. */
export function evaluated(version: Version): void {
  const known = reloading.versions.get(version.file);
  if (known && (known.hash === version.hash || known.readAt > version.readAt)) return;
  reloading.versions.set(version.file, version);
  if (version.isApp) reloading.wiring = appState.lastDefined;
  if (!known) return;
  reloading.needsRestart = true;
  appState.catchUp = upToDate;
}

/** Settles when the container holds the newest code, or has failed to. */
export async function upToDate(): Promise<void> {
  const { wiring } = reloading;
  if (reloading.needsRestart && wiring) {
    reloading.needsRestart = false;
    const previous = appState.started;
    if (appState.isWanted) void track(outsideRequest(() => restart(previous, wiring)));
  }
  await appState.started?.catch(() => {});
}

async function restart(previous: Promise<void> | undefined, wiring: Wiring): Promise<void> {
  await previous?.catch(() => {});
  await clearContainer();
  try {
    await start(wiring);
  } catch (error) {
    // The next request tries again. Meanwhile, whatever uses Heddle shows why it has no services.
    reloading.needsRestart = true;
    setScopeSource({
      current() {
        if (unitStorage.getStore()) throw error;
        return undefined;
      },
      refusal: () => undefined,
    });
    throw error;
  }
}

async function clearContainer(): Promise<void> {
  setScopeSource(undefined);
  const report = (error: unknown): void =>
    console.error('Heddle: stopping the services from before the edit failed.', error);
  // A reset alone would wait for ever for a hook that hangs.
  await stopServices().catch(report);
  await Container.reset().catch(report);
}
