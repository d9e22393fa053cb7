import { expect, test } from 'vitest';
import {
  bundleSizes,
  ESSENTIALS,
  ESSENTIALS_IN_PRODUCTION,
  EVERYTHING,
  KEYS_ONLY,
} from '../src/measure/size.js';

test('a browser bundle leaves out what the app does not use', async () => {
  const kilobytes = await bundleSizes();
  // The `production` condition has to find the build with short messages.
  expect(kilobytes[ESSENTIALS]! - kilobytes[ESSENTIALS_IN_PRODUCTION]!).toBeGreaterThan(1.5);
  // Each ceiling is the measured size and 5%: room for a fix, but not for a feature that goes unnoticed.
  expect(kilobytes[ESSENTIALS_IN_PRODUCTION]).toBeLessThan(34.9 * 1.05);
  // A package of keys must not bring the container with it.
  expect(kilobytes[KEYS_ONLY]).toBeLessThan(0.99 * 1.05);
  // A bundler has to be able to drop UnifiedDI and the diagnostics.
  expect(kilobytes[EVERYTHING]! - kilobytes[ESSENTIALS]!).toBeGreaterThan(3);
}, 60_000);
