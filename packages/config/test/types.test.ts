import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMPILERS, tsc } from '../../core/test/types/tsc.js';

const FLAGS = ['--skipLibCheck', '--declaration', '--lib', 'es2022,esnext.disposable,dom'];

test.each(COMPILERS)(
  '%s keeps literals, tuples, unions, enums and generic classes',
  async (compiler) => {
    const fixtures = join(import.meta.dirname, 'fixtures');
    expect(await tsc(compiler, fixtures, [...FLAGS, 'signatures.ts'])).toBe('');
  },
  300_000,
);
