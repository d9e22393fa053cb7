import { afterEach, beforeEach, expect, test, vi } from 'vitest';

// Copies of the package share state under `Symbol.for('heddle.LAYOUT.NAME')`. Release 0.1.0 has
// layout 1. A copy of another layout has a `shared` of its own, which looks like lost registrations.

const RELEASE = Symbol.for('heddle.1.runtime');

/** What release 0.1.0 does when it is first used. */
const useRelease = () => (globalThis[RELEASE] ??= { isTheRelease: true });

const sharedSymbols = () =>
  Object.getOwnPropertySymbols(globalThis).filter((it) => it.description?.startsWith('heddle.'));

let saved: [symbol, PropertyDescriptor][];
let printed: string[];

beforeEach(() => {
  saved = sharedSymbols().map((it) => [it, Object.getOwnPropertyDescriptor(globalThis, it)!]);
  for (const symbol of sharedSymbols()) delete globalThis[symbol];
  printed = [];
  for (const method of ['error', 'warn'] as const) {
    vi.spyOn(console, method).mockImplementation((...parts) => void printed.push(parts.join(' ')));
  }
});

afterEach(() => {
  vi.restoreAllMocks();
  for (const symbol of sharedSymbols()) delete globalThis[symbol];
  for (const [symbol, descriptor] of saved) Object.defineProperty(globalThis, symbol, descriptor);
});

async function useNewCopy() {
  vi.resetModules();
  const { Container, token } = await import('@heddle/core');
  const Port = token.for<number>('layouts.Port');
  await Container.bootstrap((c) => c.registerInstance(Port, 80));
  expect(Container.shared.resolve(Port)).toBe(80);
}

function expectOneWarning() {
  expect(printed).toHaveLength(1);
  for (const word of ['@heddle/core', /version/i, /shared/]) expect(printed[0]).toMatch(word);
  expect(useRelease()).toEqual({ isTheRelease: true });
}

test('copies of one layout say nothing', async () => {
  await useNewCopy();
  await useNewCopy();
  expect(printed).toEqual([]);
});

test('a copy that finds the release at work warns once, and leaves its state alone', async () => {
  useRelease();
  await useNewCopy();
  await useNewCopy();
  expectOneWarning();
});

test('the warning also comes when the release is the second to start', async () => {
  await useNewCopy();
  useRelease();
  await useNewCopy();
  expectOneWarning();
});
