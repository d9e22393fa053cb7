/**
 * `true` only in the build for browsers in production, where bytes count for more than nanoseconds.
 * There a bundler can drop the parts that only make Heddle faster, or that only diagnostics read.
 *
 * Such a part is reached through a variable that starts without it. A call marked `@__PURE__` sets
 * the variable, and gives what the diagnostics need. A bundler keeps that call, and so the part,
 * only if the app imports something that uses its result.
 */
export const IS_LEAN = false as boolean;
