/** The platform's `AbortSignal`, or where its types are not loaded, the part that all have. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Platform } }
  ? Platform
  : SignalLike;

/** The part of `AbortSignal` that Heddle uses. */
export interface SignalLike {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export interface Controller {
  readonly signal: Signal;
  abort(reason: unknown): void;
}
