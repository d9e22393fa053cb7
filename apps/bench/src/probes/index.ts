export interface Probe {
  /** Each probe is loaded by the process that runs it, and by no other. */
  run(): Promise<Record<string, number>>;
  /** Whether it measures something other than time, so that one round is enough. */
  readonly runsOnce?: boolean;
}

/** Measurements that are not a race between libraries. */
export const probes: Record<string, Probe> = {
  members: { run: async () => (await import('./members.js')).members(false) },
  'members-in-scope': { run: async () => (await import('./members.js')).members(true) },
  memory: { run: async () => (await import('./memory.js')).memory(), runsOnce: true },
  size: { run: async () => (await import('./size.js')).bundleSizes(), runsOnce: true },
};
