import { whenIdle } from './idle.js';

/** How long a failure that nobody has read is kept. Its component has probably gone. */
const UNREAD_MS = 5000;
const RENDER_MS = 1000;

/**
 * The result of some waiting, kept for the render that follows it. A render that suspends loses
 * its state, and the container caches neither failures nor transients.
 */
export class Outcome {
  /** Never rejects. */
  readonly settled: Promise<void>;
  status: 'pending' | 'fulfilled' | 'failed' = 'pending';
  /** The value or the error. */
  result: unknown;
  /** How many attempts before this one failed in a row. */
  readonly #failures: number;
  #expiry = Infinity;
  #isRead = false;

  constructor(work: Promise<unknown>, previous?: Outcome) {
    this.#failures = previous?.status === 'failed' ? previous.#failures + 1 : 0;
    this.settled = work.then(
      (value) => {
        this.status = 'fulfilled';
        this.result = value;
      },
      (error: unknown) => {
        this.status = 'failed';
        this.result = error;
        this.#expiry = Date.now() + UNREAD_MS;
      },
    );
  }

  /** Whether it is a failure that has had its turn, so that the next reader tries again. */
  get isSpent(): boolean {
    return Date.now() >= this.#expiry;
  }

  /** Gives the value, suspends, or throws the failure. */
  read(): unknown {
    if (this.status === 'fulfilled') return this.result;
    if (this.status === 'pending') suspend(this.settled);
    if (!this.#isRead) {
      // React renders again before it shows an error, and that render has to fail too. If it comes
      // too late, the work is repeated and the next failure is kept for longer.
      this.#isRead = true;
      this.#expiry = Infinity;
      whenIdle(() => (this.#expiry = 0), (this.#failures + 1) * RENDER_MS);
    }
    throw this.result;
  }
}

export function suspend(until: Promise<unknown>): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- React 18 has no `use`
  throw until;
}
