import { expect, test } from 'vitest';
import { bundleSizes, ESSENTIALS, EVERYTHING, KEYS_ONLY } from '../src/probes/size.js';

// Ceilings that keep core from growing. They are not its goals: see docs/performance.md.
test('core stays under its ceilings in a browser bundle', async () => {
  const kilobytes = await bundleSizes();
  expect(kilobytes[ESSENTIALS]).toBeLessThan(22.6);
  expect(kilobytes[EVERYTHING]).toBeLessThan(26);
  // A package of keys must not bring the container with it.
  expect(kilobytes[KEYS_ONLY]).toBeLessThan(1);
  // A bundler has to be able to drop UnifiedDI and the diagnostics.
  expect(kilobytes[EVERYTHING]! - kilobytes[ESSENTIALS]!).toBeGreaterThan(3);
}, 60_000);
