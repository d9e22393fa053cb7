// @vitest-environment node
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMPILERS, tsc } from '../../core/test/types/tsc.js';

test.each(COMPILERS)('the built declarations keep exact types under %s', async (compiler) => {
  const args = ['--skipLibCheck', 'signatures.ts'];
  expect(await tsc(compiler, join(import.meta.dirname, 'fixtures'), args)).toBe('');
});
