type Probe = () => Promise<Record<string, number>>;

// Each is loaded by the process that runs it, and by no other.
const members =
  (inScope: boolean): Probe =>
  async () =>
    (await import('./members.js')).members(inScope);
const scaling =
  (size: number): Probe =>
  async () =>
    (await import('./scaling.js')).scaling(size);

/** Measurements of Heddle that no peer has a counterpart for. */
export const probes: Record<string, Probe> = {
  members: members(false),
  'members-in-scope': members(true),
  'scale-1000': scaling(1000),
  'scale-10000': scaling(10_000),
  'scale-100000': scaling(100_000),
  bootstrap: async () => (await import('./scaling.js')).bootstrap(),
  size: async () => (await import('./size.js')).bundleSizes(),
};
