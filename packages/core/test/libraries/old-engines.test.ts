// React Native's Hermes, in its older releases, lacks much that core would like to use.
import { build } from 'esbuild';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { beforeAll, expect, test } from 'vitest';

// A new context has no `performance`, `process` or `queueMicrotask` to begin with.
const TAKE_AWAY = `
  for (const name of ['AggregateError', 'WeakRef', 'FinalizationRegistry']) delete globalThis[name];
  for (const name of ['at', 'findLast', 'findLastIndex', 'toReversed', 'toSorted', 'toSpliced', 'with']) {
    delete Array.prototype[name];
  }
  delete String.prototype.at;
  delete Promise.any;
  delete Promise.allSettled;
`;

let results: Record<string, unknown>;

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'fixtures/old-engine-app.js')],
    bundle: true,
    write: false,
  });
  const printed = await new Promise<string>((print) => {
    const context = createContext({ print, setTimeout, clearTimeout });
    runInContext(TAKE_AWAY + outputFiles[0]!.text, context);
  });
  results = JSON.parse(printed);
});

test.each([
  ['bootstrap', ['db', 'db.test', true]],
  ['overrides', 'fake'],
  ['disposal', ['page', 'db', 'page', 'db']],
])('%s works', (name, result) => {
  expect(results[name]).toEqual(result);
});

test.each([
  ['missing', { code: 'NOT_REGISTERED', path: ['Page', 'Absent'] }],
  ['cycle', { code: 'CYCLE' }],
  ['captive', { code: 'CAPTIVE' }],
  ['invalid', { code: 'INVALID_GRAPH' }],
  ['factory', { code: 'FACTORY_FAILED', cause: 'no disk' }],
  ['failedBootstrap', { code: 'FACTORY_FAILED', cause: 'no network' }],
  ['disposers', { name: 'AggregateError', errors: ['second', 'first'] }],
  ['weak', { code: 'INVALID_ARGUMENT', message: expect.stringContaining('WeakRef') }],
])('the fault "%s" is reported', (name, error) => {
  expect(results[name]).toMatchObject(error);
});
