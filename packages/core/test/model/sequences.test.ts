import fc from 'fast-check';
import { expect, test } from 'vitest';
import { playBoth } from './play.js';
import { scripts } from './random-scripts.js';
import { seeds, settings, timeout } from './settings.js';

/** Guards the generator: scripts that never got this far would pass too. */
const TO_MEET = [
  'CAPTIVE CYCLE DISPOSED FACTORY_FAILED NO_FACTORY NO_SCOPE NOT_REGISTERED UNWRAPPED',
  'alias class declared decorator factory inject item link maker now override value',
  'ask create disposeInstances fork keys make new read reset restore unregister withOverrides',
].flatMap((line) => line.split(' '));

test.each(seeds)('random scripts do what the oracle does, seed %i', { timeout }, async (seed) => {
  const seen = new Set<string>();
  await fc.assert(
    fc.asyncProperty(scripts, (script) => playBoth(script, seen)),
    settings(seed, 200),
  );
  expect(TO_MEET.filter((kind) => !seen.has(kind))).toEqual([]);
});
