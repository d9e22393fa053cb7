import fc from 'fast-check';
import { expect, test } from 'vitest';
import { playBoth } from './play.js';
import { scripts } from './script.js';
import { settings, timeout } from './settings.js';

test('random graphs and steps do what the plain model does', { timeout }, async () => {
  const seen = new Set<string>();
  await fc.assert(
    fc.asyncProperty(scripts, (script) => playBoth(script, seen)),
    settings(500),
  );
  // Guards the generator: scripts that never got this far would pass too.
  const faults = ['CAPTIVE', 'CYCLE', 'DISPOSED', 'FACTORY_FAILED', 'NO_SCOPE', 'NOT_REGISTERED'];
  expect([...seen]).toEqual(expect.arrayContaining([...faults, 'read', 'fork', 'create']));
});
