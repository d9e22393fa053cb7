import type { AsyncLocalStorage } from 'node:async_hooks';
import { Container } from '@heddle/core';
import { type AfterContext, outsideRequest, type WorkUnit } from './next-internals.js';

export type RequestHook = (scope: Container, headers: Headers) => unknown;

/** Next puts the class here in each of its runtimes. The edge runtime cannot import it. */
const host = globalThis as unknown as { AsyncLocalStorage: typeof AsyncLocalStorage };

/** One request's scope, and how far the `request` hook has got with filling it. */
export class RequestScope {
  readonly scope = Container.shared.createScope();
  /** Runs a function as part of this request, so that `cookies()` and `after()` are its own. */
  readonly resume = this.scope.run(() => host.AsyncLocalStorage.snapshot());
  readonly disposal: Promise<void>;
  /** Until this is set, only the hook is given the scope, so that nobody sees it half filled. */
  isFilled = false;
  hasEnded = false;
  /** Settles as the hook does. */
  filled: Promise<void> = Promise.resolve();
  /** What a synchronous hook threw. Every use of Heddle in the request throws it again. */
  failure: { readonly error: unknown } | undefined;

  /** `unit` is where the scope was first used. */
  constructor(
    readonly context: AfterContext,
    readonly unit: WorkUnit,
    end: Promise<void>,
  ) {
    this.disposal = outsideRequest(() => end.then(() => this.dispose()));
  }

  fill(hook: RequestHook | undefined): void {
    try {
      const result = this.scope.run(() => hook?.(this.scope, this.unit.headers!));
      if (result instanceof Promise) this.filled = result.then(() => void (this.isFilled = true));
      else this.isFilled = true;
    } catch (error) {
      this.failure = { error };
    }
  }

  private async dispose(): Promise<void> {
    this.hasEnded = true;
    try {
      await this.scope.dispose();
    } catch (error) {
      console.error("Heddle: disposing a request's scope failed.", error);
    }
  }
}
