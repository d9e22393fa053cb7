import { testContainer } from '@heddle/core/testing';
import { expect, test, vi } from 'vitest';
import {
  Archive,
  Clock,
  CounterModel,
  type Entry,
  MakeDetailModel,
  RomanNumerals,
} from '../src/keys.js';
import { wire } from '../src/wiring.js';

/** The real wiring, with no browser: a fake archive, and a clock that ticks when it is read. */
function start() {
  vi.stubGlobal('localStorage', { getItem: () => null });
  const entries: Entry[] = [];
  let time = 0;
  return testContainer(wire, (c) => {
    c.registerInstance(Clock, { now: () => ++time });
    c.registerInstance(Archive, {
      all: async () => entries,
      add: async (entry) => (entries[entries.length] = { ...entry, id: entries.length }),
      put: async (entry) => void (entries[entry.id] = entry),
      clear: async () => void (entries.length = 0),
    });
  });
}

test('each step gets a draft of its own', async () => {
  const counter = (await start()).requireResolve(CounterModel);
  await Promise.all([counter.step(10), counter.step(-1)]);
  expect(counter.getState().lines).toMatchObject([
    { at: 1, total: 10 },
    { at: 2, total: 9 },
  ]);
});

test('a view model follows the ledger until it is disposed', async () => {
  const container = await start();
  const scope = container.createScope();
  const counter = scope.requireResolve(CounterModel);
  const detail = container.requireResolve(MakeDetailModel)(0);
  await counter.step(1);
  await detail.saveNote('first');
  await scope.dispose();
  await detail.saveNote('second');
  expect(counter.getState().lines).toMatchObject([{ note: 'first' }]);
  expect(detail.getState().line).toMatchObject({ note: 'second' });
});

test('writes Roman numerals', async () => {
  const roman = (await start()).requireResolve(RomanNumerals);
  const written = [0, 4, -9, 49, 1994].map((count) => roman.format(count));
  expect(written).toEqual(['N', 'IV', '−IX', 'XLIX', 'MCMXCIV']);
});
