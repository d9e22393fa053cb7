import { setTimeout as sleep } from 'node:timers/promises';
import { Container, Injected, token, UnifiedDI } from '@heddle/core';
import { expect, onTestFinished, vi } from 'vitest';

export const User = token<string>('User');

/** Stands for a pooled connection: using it after its return, or returning it twice, is a fault. */
export class Connection {
  returns = 0;

  use() {
    if (this.returns > 0) throw new Error('The connection was used after its return.');
  }

  [Symbol.dispose]() {
    this.returns++;
  }
}

export class Greeter {
  @Injected(User) accessor user!: string;
}

/** The current request's user, as a singleton sees it. */
export const whoAmI = () => UnifiedDI.requireResolve(Greeter).user;

/** A child of the current container, with another user. */
export function narrow(user: string) {
  const child = Container.current.createChild();
  child.registerInstance(User, user);
  return child;
}

type AnyRequest = { headers: Headers | Record<string, unknown> };

// Longer than any test, so that none passes merely because the grace period ran out.
const GRACE_MS = 600_000;

/** Collects the timers of grace periods, for a test to fire. */
function catchGraceTimers() {
  const timers: (() => void)[] = [];
  const real = setTimeout;
  const catching = (callback: () => void, ms?: number, ...rest: []) => {
    const timer = real(callback, ms, ...rest);
    if (ms === GRACE_MS) timers.push(() => (clearTimeout(timer), callback()));
    return timer;
  };
  vi.stubGlobal('setTimeout', catching);
  onTestFinished(() => void vi.unstubAllGlobals());
  return timers;
}

/** A container, and adapter options that give each request its user and a connection. */
export function createWorld() {
  const container = new Container();
  container.declareScoped(User);
  container.registerClass(Greeter);
  container.registerClass(Connection, [], { lifetime: 'scoped' });
  onTestFinished(() => container.dispose());

  // Each test is to see the warnings that are given once in a process.
  globalThis[Symbol.for('heddle.http.1.warnings')]?.clear();
  const graceTimers = catchGraceTimers();
  const connections: Connection[] = [];
  const returns = () => connections.map((connection) => connection.returns);
  const setup = (scope: Container, { headers }: AnyRequest) => {
    const user = headers instanceof Headers ? headers.get('x-user') : headers['x-user'];
    scope.registerInstance(User, (user as string | undefined) ?? 'nobody');
    connections.push(scope.requireResolve(Connection));
  };

  return {
    container,
    connections,
    options: { container, setup, graceMs: GRACE_MS },

    async expectOpen() {
      await expect.poll(returns).not.toEqual([]);
      // Time for a wrong disposal to happen. A slow machine can only make this pass.
      await sleep(40);
      expect(returns()).toEqual([0]);
    },

    /** Ends the grace periods that have begun, and gives their number. */
    endGrace: () => graceTimers.splice(0).map((fire) => fire()).length,

    async expectDisposedAfterGrace() {
      await this.expectOpen();
      await expect.poll(this.endGrace).toBe(1);
      await this.expectDisposed();
    },

    async expectDisposed(count = 1) {
      await expect.poll(returns).toEqual(Array(count).fill(1));
      await sleep(10);
      expect(returns()).toEqual(Array(count).fill(1));
    },
  };
}

/** Keeps the console quiet until the test ends, and gives what was logged. */
export function silence(level: 'error' | 'warn' = 'error') {
  const spy = vi.spyOn(console, level).mockImplementation(() => undefined);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

/** Stops code at `await gate.pass()` until the test opens it. */
export function createGate() {
  let open!: () => void;
  let arrive!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  const reached = new Promise<void>((resolve) => (arrive = resolve));
  return { open, reached, pass: () => (arrive(), opened) };
}
