import { Container, type Token, token } from '@heddle/core';

/** One line of the growth table. */
export interface GrowthCase {
  /** The work, in terms of N. Name each public operation that it covers in backticks. */
  readonly label: string;
  /** Sets up for size `n`, untimed, and returns the work to time. Either may be async. */
  readonly prepare: (n: number) => Work | Promise<Work>;
  /** Whether to measure the heap that the work leaves in use, while its result is held. */
  readonly keeps?: boolean;
  /** N, if not the usual. */
  readonly size?: number;
}

export type Work = () => unknown;

export const line = (
  label: string,
  prepare: GrowthCase['prepare'],
  options: Pick<GrowthCase, 'keeps' | 'size'> = {},
): GrowthCase => ({ label, prepare, ...options });

export const KEEPS = { keeps: true };

export class Service {}

export class Closable {
  [Symbol.dispose](): void {}
}

export const range = <T>(n: number, make: (index: number) => T): T[] =>
  Array.from({ length: n }, (_, index) => make(index));

export async function inTurn(n: number, step: (index: number) => unknown): Promise<void> {
  for (let index = 0; index < n; index++) await step(index);
}

export const tokens = (n: number): Token<object>[] => range(n, (i) => token<object>(`Key${i}`));

class Branch extends Closable {
  constructor(...children: object[]) {
    super();
    Object.assign(this, children);
  }
}

export interface Wired {
  readonly c: Container;
  readonly keys: Token<object>[];
  /** The key that depends on all the others. */
  readonly top: Token<object>;
}

/** A container with a binary tree of `n` disposable singletons, none of them built. */
export function wired(n: number): Wired {
  const c = new Container();
  const keys = tokens(n);
  keys.forEach((as, i) => c.registerClass(Branch, keys.slice(2 * i + 1, 2 * i + 3), { as }));
  return { c, keys, top: keys[0]! };
}

/** The same, with every singleton built. */
export function built(n: number): Wired {
  const app = wired(n);
  app.c.requireResolve(app.top);
  return app;
}

export function empty(n: number): Wired {
  const keys = tokens(n);
  return { c: new Container(), keys, top: keys[0]! };
}

/** Work that calls `step` for each key of an app. Promises are awaited together. */
export const forEachKey =
  (make: (n: number) => Wired, step: (c: Container, key: Token<object>, app: Wired) => unknown) =>
  (n: number): Work => {
    const app = make(n);
    return () => {
      const pending: unknown[] = [];
      for (const key of app.keys) {
        const result = step(app.c, key, app);
        if (result instanceof Promise) pending.push(result);
      }
      return Promise.all(pending).then(() => app);
    };
  };

/** Work that calls `step` once for a whole app. */
export const once =
  (make: (n: number) => Wired, step: (c: Container, app: Wired) => unknown) =>
  (n: number): Work => {
    const app = make(n);
    return () => step(app.c, app);
  };
