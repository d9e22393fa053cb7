import { setTimeout as sleep } from 'node:timers/promises';
import { Container, Injected, token, UnifiedDI } from '@heddle/core';
import { expect, onTestFinished } from 'vitest';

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

type AnyRequest = { headers: Headers | Record<string, unknown> };

/** A container, and adapter options that give each request its user and a connection. */
export function createWorld() {
  const container = new Container();
  container.declareScoped(User);
  container.registerClass(Greeter);
  container.registerClass(Connection, [], { lifetime: 'scoped' });
  onTestFinished(() => container.dispose());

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
    // Longer than any test, so that none passes merely because the grace period ran out.
    options: { container, setup, graceMs: 600_000 },

    async expectOpen() {
      await expect.poll(returns).not.toEqual([]);
      // Time for a wrong disposal to happen. A slow machine can only make this pass.
      await sleep(40);
      expect(returns()).toEqual([0]);
    },

    async expectDisposed(count = 1) {
      await expect.poll(returns).toEqual(Array(count).fill(1));
      await sleep(10);
      expect(returns()).toEqual(Array(count).fill(1));
    },
  };
}

/** Stops code at `await gate.pass()` until the test opens it. */
export function createGate() {
  let open!: () => void;
  let arrive!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  const reached = new Promise<void>((resolve) => (arrive = resolve));
  return { open, reached, pass: () => (arrive(), opened) };
}
