import { getLogLevel, UnifiedDI, setLogger, setLogLevel, token } from '@heddle/core';
import { afterEach, expect, test, vi } from 'vitest';
import { newContainer, plans } from '../../support/containers.js';
import { fails } from '../../support/expect-fault.js';

const error = new Error('100%s broken');

async function work() {
  class Draft {}
  const container = newContainer();
  container.register(token('Single'), () => 1);
  container.registerClass(Draft, [], { lifetime: 'transient' });
  for (let i = 0; i < 3; i++) container.resolve(Draft);
  await container.bootstrapAsync(fails(error));
}

afterEach(() => void vi.restoreAllMocks());

const LEVELS = ['off', 'errors', 'registration', 'optimization', 'all'] as const;

test.each(LEVELS)('the level %s shows its own lines and those before it', async (level) => {
  const seen = new Set<string>();
  setLogger((_message, details) => seen.add(details.level));
  setLogLevel(level);
  await work();
  const expected = LEVELS.slice(1, LEVELS.indexOf(level) + 1);
  expect(seen).toEqual(new Set(expected.filter((it) => it !== 'optimization' || plans !== 'off')));
});

test('a logger is given the error behind a line', async () => {
  const logger = vi.fn();
  setLogger(logger);
  await work();
  expect(logger.mock.calls).toEqual([
    [expect.stringContaining(error.message), { level: 'errors', error }],
  ]);
});

test('with no logger, errors and the rest go to the console apart', async () => {
  const [errors, info] = (['error', 'info'] as const).map((method) =>
    vi.spyOn(console, method).mockImplementation(() => {}),
  );
  await work();
  expect(errors!.mock.calls).toEqual([expect.arrayContaining([error])]);
  expect(info).not.toHaveBeenCalled();
  setLogLevel('registration');
  await work();
  expect(info!.mock.calls.join()).toContain('Single');
});

test('a logger that throws breaks nothing', async () => {
  const logger = vi.fn(fails());
  setLogger(logger);
  setLogLevel('all');
  await work();
  expect(logger).toHaveBeenCalled();
});

test('getLogLevel gives the level that was set', () => {
  expect(getLogLevel()).toBe('errors');
  UnifiedDI.setLogLevel('optimization');
  expect(UnifiedDI.getLogLevel()).toBe('optimization');
});
