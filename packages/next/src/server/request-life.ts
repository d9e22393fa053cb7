import {
  type AfterContext,
  isAfterContext,
  unitStorage,
  type Work,
  workStorage,
  type WorkUnit,
} from './next-internals.js';
import { processWide } from './process-wide.js';

/** Knows when a request is over: its response has closed, and its handler and `after()` work are done. */
export class RequestLife {
  isOver = false;
  readonly over: Promise<void>;
  /** Has the request's headers. Inside a cache, Next's own storage hides it. */
  unit: WorkUnit | undefined;
  private end!: () => void;
  private unfinished = 0;

  constructor(context: AfterContext) {
    this.over = new Promise((resolve) => (this.end = resolve));
    this.followAfterWork(context);
    const closed = this.hold();
    // The delay lets the code that made this object add its own work first.
    if (context.isRequestClosed) setTimeout(closed);
    else context.onClose(closed);
  }

  waitFor(work: unknown): void {
    const release = this.hold();
    Promise.resolve(work).then(release, release);
  }

  /** Keeps the request open until the returned function is called. */
  private hold(): () => void {
    this.unfinished++;
    return () => {
      if (--this.unfinished > 0) return;
      this.isOver = true;
      this.end();
    };
  }

  /** Next runs `after()` callbacks side by side and keeps no list of promises, so we count both. */
  private followAfterWork(context: AfterContext): void {
    const schedule = context.after.bind(context);
    context.after = (task, ...rest) => {
      if (typeof task !== 'function') {
        schedule(task, ...rest);
        return this.waitFor(task);
      }
      // Scheduled before it is counted, since Next may refuse it. So it must not start at once.
      const counted = async (): Promise<void> => {
        try {
          await Promise.resolve().then(task as () => unknown);
        } finally {
          release();
        }
      };
      schedule(counted, ...rest);
      const release = this.hold();
    };
  }
}

const lives = processWide('lives', () => new WeakMap<AfterContext, RequestLife>());

export function lifeOf(context: AfterContext): RequestLife {
  let life = lives.get(context);
  if (!life) lives.set(context, (life = new RequestLife(context)));
  return life;
}

/** The life of the request or prerender that is running. */
export function runningLife(): RequestLife | undefined {
  const context = workStorage.getStore()?.afterContext;
  return isAfterContext(context) ? lifeOf(context) : undefined;
}

function noteUnit(unit: WorkUnit | undefined): void {
  const life = runningLife();
  if (life && unit?.type === 'request') life.unit ??= unit;
}

/**
 * Follows every request from its start. Its scope opens only at first use, which is too late to
 * learn of an earlier `after(promise)`, or of the handler, which goes on when its client hangs up.
 * A request begins when the promise from `delay`, if there is one, has settled.
 */
export function followRequests(delay: () => Promise<void> | undefined): void {
  noteUnit(unitStorage.getStore());

  const followed = processWide('followed', () => new WeakSet<object>());
  if (followed.has(workStorage)) return;
  followed.add(workStorage);

  const runUnit = unitStorage.run.bind(unitStorage);
  unitStorage.run = (unit, ...rest) => {
    noteUnit(unit);
    return runUnit(unit, ...rest);
  };

  const run = workStorage.run.bind(workStorage);
  workStorage.run = <R>(work: Work | undefined, handler: () => R, ...args: unknown[]): R => {
    const context = work?.afterContext;
    if (!isAfterContext(context) || lives.has(context)) return run(work, handler, ...args);
    const life = lifeOf(context);
    const begin = (): R => run(work, handler, ...args);
    // Next's handlers are all async, so a promise for the result will do.
    const result = (delay()?.then(begin) ?? begin()) as R;
    life.waitFor(result);
    return result;
  };
}
