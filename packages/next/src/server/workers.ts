import { Container, onLifecycle } from '@heddle/core';

/**
 * Whether this is one of the short-lived processes in which `next build` prerenders, or in which
 * `next dev` calls `generateStaticParams`. Next kills them, so a job that one took would be lost.
 */
export function isNextWorker(): boolean {
  const { env } = process;
  return (
    env.NEXT_PHASE === 'phase-production-build' ||
    env.IS_NEXT_WORKER === 'true' ||
    // Where `next dev` uses jest-worker directly, this is the only mark.
    (process.env.NODE_ENV === 'development' && env.JEST_WORKER_ID !== undefined)
  );
}

/** Warns of each service that starts in this process. Returns the function that ends that. */
export function warnOfStarts(): () => void {
  return onLifecycle(Container.shared, ({ kind, name }) => {
    if (kind !== 'start') return;
    console.warn(
      `Heddle: the start hook of ${name} ran in a process that Next uses only to prerender, because something there resolved it. Next ends that process without running stop or dispose. If ${name} takes jobs, keep it out of what static pages and generateStaticParams use.`,
    );
  });
}
